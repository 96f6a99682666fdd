using System;

static string Ends(string text, int count) => text[..^count] + "|" + text[^count..];

int[] digits = { 0, 1, 2, 3, 4, 5 };
Console.WriteLine($"{digits[^1]} {string.Join("", digits[1..^1])} {string.Join("", digits[..^0])} {digits[^0..].Length}");
// `^0` is the end, where Python's `-0` is the start.
Console.WriteLine($"{Ends("abcd", 1)} {Ends("abcd", 0)}");

Index last = ^1, second = 1;
Range inner = second..last;
digits[last] = 9;
Console.WriteLine($"{digits[last]} {string.Join("", digits[inner])} {"abcd"[inner]} {last} {inner} {second.ToString() + inner.ToString()}");
Console.WriteLine($"{last.Value} {last.IsFromEnd} {last.GetOffset(6)} {inner.Start} {inner.End} {inner.GetOffsetAndLength(6)}");
Console.WriteLine($"{digits[new Index(2, true)]} {digits[Index.FromStart(2)]} {digits[Index.FromEnd(3)]}");
Console.WriteLine($"{digits[Range.All].Length} {digits[new Range(1, 3)].Length}");

var ring = new Ring();
ring[^2] = 7;
Console.WriteLine($"{ring[^2]} {ring[1..^1]} {ring[..]}");

class Ring
{
    private readonly int[] _slots = new int[4];
    public int Length => _slots.Length;
    public int this[int index] { get => _slots[index]; set => _slots[index] = value; }
    public string Slice(int start, int length) => $"{length} from {start}";
}
