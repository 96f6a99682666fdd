using System;
using System.IO;
using System.Text;

File.WriteAllText("plain.txt", "one\r\n");
File.AppendAllText("plain.txt", "two\n");
File.AppendAllLines("plain.txt", new[] { "three" });
Console.WriteLine($"{File.ReadAllText("plain.txt").Length} {string.Join("|", File.ReadAllLines("plain.txt"))}");
// Given Encoding.UTF8, .NET starts the file with a byte order mark.
File.WriteAllText("marked.txt", "é", Encoding.UTF8);
File.AppendAllText("marked.txt", "!\n", Encoding.UTF8);
File.AppendAllLines("marked.txt", new[] { "more" }, Encoding.UTF8);
Console.WriteLine($"{File.ReadAllBytes("marked.txt").Length} {File.ReadAllText("marked.txt", Encoding.UTF8).Length}");
File.WriteAllLines("latin.txt", new[] { "é", "ü" }, Encoding.Latin1);
Console.WriteLine(string.Concat(File.ReadAllLines("latin.txt", Encoding.Latin1)) + string.Concat(File.ReadLines("latin.txt", Encoding.Latin1)));
File.WriteAllLines("log.txt", new[] { "replaced" });
StreamWriter log = File.CreateText("log.txt");
log.WriteLine("a");
log.Close();
using (var more = File.AppendText("log.txt"))
    more.WriteLine("b");
using (var more = new StreamWriter("log.txt", true))
    more.WriteLine("c");
log = new StreamWriter("log.txt", true, Encoding.ASCII);
log.AutoFlush = true;
log.WriteLine("d");
log.Dispose();
using (new StreamWriter("empty.txt"))
{
}

foreach (string line in File.ReadLines("log.txt"))
    Console.Write(line);
var reader = new StreamReader("log.txt");
Console.WriteLine($" {reader.Peek()} {reader.Read()}");
while (!reader.EndOfStream)
    Console.Write($"[{reader.ReadLine()}]");
reader.Close();
reader = new StreamReader("latin.txt", Encoding.Latin1);
Console.Write(reader.ReadToEnd());
reader.Dispose();
using (var empty = File.OpenText("empty.txt"))
    Console.WriteLine(empty.ReadLine() == null);
