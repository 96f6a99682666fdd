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
