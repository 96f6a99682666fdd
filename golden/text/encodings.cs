using System;
using System.Text;

string text = "né €";
Encoding[] encodings =
{
    Encoding.UTF8, Encoding.Default, Encoding.Latin1, Encoding.Unicode, Encoding.BigEndianUnicode,
    Encoding.UTF32, new UTF8Encoding(), new UTF8Encoding(false),
};
foreach (Encoding encoding in encodings)
{
    byte[] bytes = encoding.GetBytes(text);
    Console.WriteLine($"{encoding.GetByteCount(text)}: {string.Join(" ", bytes)} {encoding.GetString(bytes)}");
}
Console.WriteLine(Encoding.ASCII.GetString(Encoding.UTF8.GetBytes(text), 0, 4));
Console.WriteLine($"{Encoding.GetEncoding("iso-8859-1").GetBytes(text.ToCharArray()).Length} {Encoding.GetEncoding("utf-16").GetByteCount(text)}");
