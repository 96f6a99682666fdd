using System;
using System.IO;

using var reader = new CountingReader("ab\ncd");
Console.WriteLine($"{(char)reader.Read()} {(char)reader.Peek()} {reader.ReadLine()} {reader.Calls}");
Console.WriteLine(Size(null) + Size(new byte[2]));

static int Size(ReadOnlySpan<byte> bytes) => bytes.Length;

class CountingReader(string text) : StringReader(text)
{
    public int Calls;

    public override int Read()
    {
        Calls++;
        return base.Read();
    }
}
