using System;
using System.IO;
using System.Linq;

DirectoryInfo inner = Directory.CreateDirectory(Path.Combine("top", "inner"));
string path = Path.Combine("top", "a.b.txt");
File.WriteAllBytes(path, new byte[] { 1, 2, 3 });
File.Copy(path, "top/copy.log");
File.Copy(path, "top/copy.log", true);
File.Move("top/copy.log", "top/moved.log");
File.Move("top/moved.log", "top/inner/deep.txt", true);

void Show(System.Collections.Generic.IEnumerable<string> paths) => Console.WriteLine(string.Join(" ", paths.Order()));
Show(Directory.GetFiles("top"));
Show(Directory.GetFiles("top", "*.log"));
Show(Directory.GetFiles("top", "*.txt", SearchOption.AllDirectories));
Show(Directory.EnumerateFiles("top"));
Show(Directory.EnumerateFiles("top", "a*"));
Show(Directory.EnumerateFiles("top", "*.*", SearchOption.TopDirectoryOnly));
Show(Directory.GetDirectories("top"));
Show(Directory.GetDirectories("top", "x*"));
Show(Directory.GetDirectories("top", "*", SearchOption.AllDirectories));

var info = new FileInfo(path);
Console.WriteLine($"{info.ToString()} {info.Name} {info.Extension} {info.Length} {info.Exists} {inner.Name} {new DirectoryInfo("none").Exists}");
Console.WriteLine($"{info.FullName == Path.GetFullPath(path)} {Path.GetRelativePath(Directory.GetCurrentDirectory(), info.FullName)}");
Console.WriteLine($"{Path.GetFileName(path)} {Path.GetFileNameWithoutExtension(path)} {Path.GetExtension(path)} {Path.GetDirectoryName(path)}");
Console.WriteLine($"{Path.ChangeExtension(path, ".bak")} {Path.HasExtension("README")} {Path.IsPathRooted(path)} {Path.DirectorySeparatorChar}");

new DirectoryInfo("top/made").Create();
var top = new DirectoryInfo("top");
Console.WriteLine($"{top.GetFiles()[0].Name} {top.GetDirectories().Length} {info.DirectoryName == top.FullName}");

string temporary = Path.GetTempFileName();
Console.WriteLine($"{File.Exists(temporary)} {temporary.StartsWith(Path.GetTempPath())} {Path.GetRandomFileName().Length}");
File.Delete(temporary);

Directory.CreateDirectory("spare");
Directory.Move("spare", "gone");
Directory.Delete("gone");
Directory.Delete("top", true);
Console.WriteLine(Directory.Exists("top"));
