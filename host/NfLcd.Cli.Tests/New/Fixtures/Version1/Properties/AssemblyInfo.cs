using System.Reflection;

[assembly: AssemblyTitle("Version1")]
[assembly: AssemblyVersion("1.0.0.0")]
