using System;
using System.IO;

var bytes = new MemoryStream();
Stream shared = Stream.Synchronized(bytes);
shared.WriteByte(7);
Console.WriteLine(bytes.Length);

var text = new StringWriter();
TextWriter writer = TextWriter.Synchronized(text);
writer.Write("shared");
Console.WriteLine(text.ToString());
