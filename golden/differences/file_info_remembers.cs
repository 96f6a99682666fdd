// A FileInfo or a DirectoryInfo looks at the disk once, until it is refreshed or changes it itself.
var info = new FileInfo("x.txt");
File.WriteAllText("x.txt", "abc");
Console.WriteLine(info.Length);
File.WriteAllText("x.txt", "abcd");
Console.WriteLine(info.Length);
info.Refresh();
Console.WriteLine(info.Length);
info.Delete();
Console.WriteLine(info.Exists);

var folder = new DirectoryInfo("sub");
Console.WriteLine(folder.Exists);
Directory.CreateDirectory("sub");
Console.WriteLine(folder.Exists);
folder.Delete();
folder.Create();
Console.WriteLine(folder.Exists);
