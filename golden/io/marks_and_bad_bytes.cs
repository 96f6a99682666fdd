using System;
using System.IO;
using System.Text;

using var ms = new MemoryStream();
var w = new StreamWriter(ms, Encoding.UTF8);
w.Write("héllo "); w.WriteLine(4.50m); w.WriteLine(true); w.Flush();
Console.WriteLine(ms.Length + " " + Encoding.UTF8.GetString(ms.ToArray()).Length);
ms.Seek(0, SeekOrigin.Begin);
using var r = new StreamReader(ms);
while (!r.EndOfStream) Console.WriteLine("> " + r.ReadLine());
File.WriteAllText("a.txt", "x", Encoding.UTF8);
File.AppendAllText("a.txt", "y", Encoding.UTF8);
File.WriteAllText("b.txt", "né", Encoding.ASCII);
File.WriteAllText("c.txt", "né", Encoding.Unicode);
File.WriteAllBytes("d.txt", new byte[] { 110, 233, 33 });
Console.WriteLine(File.ReadAllBytes("a.txt").Length + " " + File.ReadAllText("b.txt") + " " + File.ReadAllText("c.txt") + " " + File.ReadAllText("d.txt"));
