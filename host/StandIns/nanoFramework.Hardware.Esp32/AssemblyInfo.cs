[assembly: System.Reflection.AssemblyVersion("1.6.37.0")]
