[assembly: System.Reflection.AssemblyVersion("1.3.82.0")]
