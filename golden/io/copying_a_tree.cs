using System;
using System.IO;
using System.Linq;

Directory.CreateDirectory("src/sub/deep");
foreach (var n in new[] { "src/a.txt", "src/.hidden", "src/sub/B.TXT", "src/sub/deep/c.txt", "src/noext" }) File.WriteAllText(n, n);
void Copy(DirectoryInfo from, string to, int depth)
{
    Directory.CreateDirectory(to);
    Console.WriteLine(new string(' ', depth * 2) + from.Name + "/");
    foreach (var f in from.GetFiles().OrderBy(f => f.Name)) { f.CopyTo(Path.Combine(to, f.Name), true); Console.WriteLine(new string(' ', depth * 2 + 2) + f.Name + " " + f.Length); }
    foreach (var d in from.GetDirectories()) Copy(d, Path.Combine(to, d.Name), depth + 1);
}
Copy(new DirectoryInfo("src/"), "dst", 0);
Console.WriteLine(string.Join(" ", Directory.EnumerateFiles("dst", "*.txt", SearchOption.AllDirectories).Select(p => Path.GetRelativePath("dst", p)).Order()));
try { Directory.Delete("dst"); } catch (IOException) { Console.WriteLine("not empty"); }
try { File.Copy("src/a.txt", "dst/a.txt"); } catch (IOException) { Console.WriteLine("exists"); }
try { Directory.Move("src/sub", "dst/sub"); } catch (IOException) { Console.WriteLine("taken"); }
try { new DirectoryInfo("gone").GetFiles(); } catch (DirectoryNotFoundException) { Console.WriteLine("gone"); }
try { Directory.Delete("gone", true); } catch (DirectoryNotFoundException) { Console.WriteLine("still gone"); }
