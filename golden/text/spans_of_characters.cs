Span<char> banner = stackalloc char[8];
banner.Fill('.');
"hi".CopyTo(banner[2..]);
banner.Replace('.', '-');
Console.WriteLine(new string(banner));

string letters = string.Create(4, 'a', (chars, first) =>
{
    for (int i = 0; i < chars.Length; i++)
        chars[i] = (char)(first + i);
});
Console.WriteLine($"{letters[Range.StartAt(1)]} {letters[Range.EndAt(^1)]}");
Console.WriteLine(letters.AsSpan().Contains("BC", StringComparison.OrdinalIgnoreCase));
