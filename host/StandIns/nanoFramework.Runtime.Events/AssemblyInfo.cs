[assembly: System.Reflection.AssemblyVersion("1.11.32.0")]
