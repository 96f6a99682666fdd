using System;

int[] data = { 1, 2, 3, 4, 5 };
Memory<int> whole = data;
Memory<int> middle = whole.Slice(1, 3).Slice(1);
middle.Span[0] = 30;
data.AsMemory(3).Span.Fill(0);
ReadOnlyMemory<int> seen = data.AsMemory(1, 3), all = data;
Console.WriteLine($"{string.Join(" ", seen.ToArray())} {seen.Length} {middle.Length} {middle.ToArray()[1]} {all.Slice(1).Slice(0, 2).Span[1]}");
Console.WriteLine($"{data.AsMemory().ToString()} {data.AsSpan().IndexOf(seen.Span)}");

const string Line = "key=Value";
ReadOnlySpan<char> text = Line.AsMemory().Span;
Console.WriteLine($"{Line.AsMemory(4).ToString()} {Line.AsMemory(0, 3).Length} {text.IndexOf("=V")}");
Console.WriteLine(text[4..].Equals("VALUE", StringComparison.OrdinalIgnoreCase));
