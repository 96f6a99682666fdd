using System;
using System.IO;
using System.Text;

Directory.CreateDirectory("work");
Directory.SetCurrentDirectory("work");
Console.WriteLine(Path.Join("a", "/b", "", "c"));

void Put(Stream stream, string text)
{
    using (stream)
        stream.Write(Encoding.UTF8.GetBytes(text));
    using var reader = new StreamReader(File.Open("data", FileMode.Open, FileAccess.Read));
    Console.WriteLine(reader.ReadToEnd());
}

Put(new FileStream("data", FileMode.CreateNew), "first");
Put(new FileStream("data", FileMode.Append, FileAccess.Write), "+");
Put(File.Open("data", FileMode.OpenOrCreate), "F");
Put(File.Open("data", FileMode.Truncate, FileAccess.ReadWrite), "cut");
Put(File.Open("data", FileMode.Create), "n");

var builder = new StringBuilder("before ");
using (var writer = new StringWriter(builder))
    writer.Write("after");
Console.WriteLine(builder);

Put(new FileStream("data", FileMode.Append, FileAccess.Write, FileShare.None), "1");
Put(File.Open("data", FileMode.Append, FileAccess.Write, FileShare.Read | FileShare.Write | FileShare.ReadWrite), "2");
new FileInfo("data").Delete();
Console.WriteLine(Path.Exists("data"));

var memory = new MemoryStream();
using (var writer = new StreamWriter(memory, leaveOpen: true))
    writer.Write("abc");
memory.Position = 0;
var first = new byte[1];
Console.WriteLine($"{memory.Read(first)} {first[0]}");
var rest = new char[4];
Console.WriteLine($"{new StreamReader(memory).Read(rest, 1, 3)} {rest[2]}");
