using System;

static int Total(ReadOnlySpan<int> values) => values.IsEmpty ? 0 : values[0] + Total(values.Slice(1));

int[] data = { 9, 7, 5, 3, 1, 0 };
Span<int> all = data.AsSpan();
Span<int> tail = data.AsSpan(2);
Span<int> middle = new Span<int>(data, 1, 4);
tail[0] = 50;
middle.Slice(1, 2).Reverse();
data.AsSpan(4..).Fill(2);
Console.WriteLine($"{string.Join(" ", data)} {middle.Length} {tail.IsEmpty} {Total(all.Slice(3))}");
data.AsSpan(0, 3).Sort();
new Span<int>(data).Slice(3).Sort((a, b) => b - a);
Console.WriteLine($"{string.Join(" ", middle.ToArray())} {all.ToString()}");

var seen = new ReadOnlySpan<int>(data, 1, 4);
Console.WriteLine($"{seen.Contains(50)} {seen.IndexOf(2)} {new ReadOnlySpan<int>(data).LastIndexOf(2)} {seen.Count(2)} {seen.Length}");
Console.WriteLine($"{seen.StartsWith(data.AsSpan(1, 2))} {seen.EndsWith(seen.Slice(1, 3))} {seen.SequenceEqual(middle)}");
Span<int> scratch = stackalloc int[6];
seen.CopyTo(scratch);
tail.CopyTo(scratch[2..]);
middle.Clear();
Console.WriteLine($"{string.Join(" ", scratch.ToArray())} | {string.Join(" ", seen.ToArray())} {Span<int>.Empty.Length}");

const string Setting = "  -key=value-  ";
ReadOnlySpan<char> text = Setting.AsSpan().Trim().Trim('-');
Console.WriteLine($"{text.ToString()} {text.StartsWith("key")} {text.EndsWith("key")} {ReadOnlySpan<char>.Empty.IsWhiteSpace()}");
Console.WriteLine($"[{Setting.AsSpan(1).TrimStart().TrimStart('-')}] [{Setting.AsSpan(0, 14).TrimEnd().TrimEnd('-')}] {Setting.AsSpan(3..6)}");

var segment = new ArraySegment<int>(data, 4, 2);
segment[0] = 8;
Console.WriteLine($"{segment.Count} {data[4]} {segment.ToArray()[1]} {new ArraySegment<int>(data).Count}");
