using System;

string text = "a🎉b";
Console.WriteLine($"{text.Length} {text.IndexOf('b')} [{text.Substring(1, 2)}] [{text,6}]");
for (int i = 0; i < text.Length; i++)
{
    char c = text[i];
    Console.WriteLine($"{(int)c:X4} {char.IsSurrogate(c)} {char.IsHighSurrogate(c)} {char.IsLowSurrogate(c)}");
    Console.WriteLine($"     {char.IsSurrogate(text, i)} {char.IsHighSurrogate(text, i)} {char.IsLowSurrogate(text, i)}");
}
Console.WriteLine($"{char.IsSurrogatePair(text[1], text[2])} {char.ConvertToUtf32(text, 1):X} {char.ConvertToUtf32(text[1], text[2])}");
Console.WriteLine(char.ConvertFromUtf32(0x1F389) == text.Substring(1, 2));
foreach (char c in text)
    Console.Write(c);
Console.WriteLine(" printed as it is: 🎉");
Console.WriteLine($"{string.Format("{0}🎉", 1).Length} {text.Split(new[] { "🎉", "," }, StringSplitOptions.None).Length}");
