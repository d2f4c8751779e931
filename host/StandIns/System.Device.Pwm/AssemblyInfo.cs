[assembly: System.Reflection.AssemblyVersion("1.1.23.36628")]
