using System;
using System.IO;
using System.Text;

var memory = new MemoryStream(64);
using (var writer = new BinaryWriter(memory, Encoding.UTF8, leaveOpen: true))
{
    writer.Write('é');
    writer.Write("€ab".ToCharArray());
    writer.Write((sbyte)-3);
    writer.Write(new byte[] { 1, 2, 3 }, 1, 2);
    writer.Seek(-1, SeekOrigin.End);
    writer.Write('z');
}
byte[] saved = memory.ToArray();
Console.WriteLine(Convert.ToHexString(saved));
using (var reader = new BinaryReader(new MemoryStream(saved, false), Encoding.UTF8, true))
    Console.WriteLine($"{reader.ReadChar()} {new string(reader.ReadChars(3))} {reader.ReadSByte()} {reader.ReadChars(9).Length}");
using (var reader = new BinaryReader(new MemoryStream(saved, 5, 2), Encoding.UTF8))
    Console.WriteLine(reader.ReadChars(2));

using (var file = new FileStream("log.bin", FileMode.Create, FileAccess.Write))
{
    Console.WriteLine($"{file.CanRead} {file.CanWrite} {file.CanSeek}");
    memory.WriteTo(file);
    file.SetLength(4);
    Console.WriteLine($"{file.Position} of {file.Length}");
    await file.WriteAsync(saved, 0, 2);
    await file.FlushAsync();
    new BinaryWriter(file, Encoding.UTF8).Write(true);
}
File.AppendAllBytes("log.bin", saved);
await File.WriteAllBytesAsync("copy.bin", await File.ReadAllBytesAsync("log.bin"));
using (FileStream file = File.OpenRead("copy.bin"))
{
    var header = new byte[3];
    file.ReadExactly(header);
    int count = await file.ReadAsync(header, 1, 1);
    memory.SetLength(12);
    await file.CopyToAsync(memory);
    Console.WriteLine($"{count} {Convert.ToHexString(header)} {Convert.ToHexString(memory.ToArray())}");
}

await File.AppendAllLinesAsync("log.txt", new[] { "one", "two" });
using var lines = new StreamReader("log.txt");
var block = new char[5];
Console.WriteLine(lines.ReadBlock(block, 0, 5));
await Console.Out.WriteLineAsync();
