// A FileInfo prints its path as it was given.
using System.Collections;

Directory.CreateDirectory("d");
Console.WriteLine(Directory.Exists("d/"));
File.WriteAllText("f","x");
Console.WriteLine(new FileInfo("f/").Exists);
Console.WriteLine(File.Exists("d"));
Console.WriteLine(new FileInfo("./f"));
Console.WriteLine(new DirectoryInfo("d/"));
