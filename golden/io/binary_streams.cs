using System;
using System.IO;
using System.Text;

var writer = new BinaryWriter(File.Create("data.bin"));
writer.Write(true);
writer.Write((byte)200);
writer.Write((short)-2);
writer.Write((ushort)2);
writer.Write(-3);
writer.Write(3u);
writer.Write(-4L);
writer.Write(0.5f);
writer.Write(0.25);
writer.Write("né");
writer.Write(new byte[] { 7, 8 });
writer.Flush();
writer.Close();
writer.Dispose();
var reader = new BinaryReader(File.OpenRead("data.bin"));
Console.WriteLine($"{reader.ReadBoolean()} {reader.ReadByte()} {reader.ReadInt16()} {reader.ReadUInt16()}");
Console.WriteLine($"{reader.ReadInt32()} {reader.ReadUInt32()} {reader.ReadInt64()} {reader.ReadSingle()} {reader.ReadDouble()}");
Console.WriteLine($"{reader.ReadString()} {string.Join(",", reader.ReadBytes(5))}");
reader.Close();
reader.Dispose();
var memory = new MemoryStream();
memory.Write(new byte[] { 0, 104, 105 }, 1, 2);
memory.WriteByte(33);
memory.Flush();
Console.WriteLine($"{memory.Length} {memory.Position} {memory.Seek(-2, SeekOrigin.End)} {memory.Seek(1, SeekOrigin.Current)} {memory.ReadByte()} {memory.ReadByte()}");
memory.Position = 0;
var buffer = new byte[5];
Console.WriteLine($"{memory.Read(buffer, 1, 4)} {string.Join(",", buffer)}");
memory.Seek(0, SeekOrigin.Begin);
Stream file = File.OpenWrite("copy.bin");
memory.CopyTo(file);
file.Close();
memory.Dispose();
using (var text = new StreamReader(new MemoryStream(memory.ToArray())))
    Console.WriteLine(text.ReadToEnd());
using (var text = new StreamWriter(File.Create("text.bin")))
    text.Write("replaced");
using (var text = new StreamWriter(File.Create("text.bin"), Encoding.Latin1))
    text.Write("é");
using (var text = new StreamReader(File.OpenRead("text.bin"), Encoding.Latin1))
    Console.WriteLine(text.ReadToEnd());
