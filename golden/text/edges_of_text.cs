// Negative zeros, the names of library flags, and arguments that .NET refuses.
using System;
using System.Globalization;
using System.Numerics;
using System.Text;

Console.WriteLine($"{Math.Floor(-0.0)} {Complex.Pow(new Complex(1.5, -2), 3)} {-new Complex(0, 1) * 2}");
Console.WriteLine($"{StringSplitOptions.TrimEntries} {(NumberStyles)(-1)} {(NumberStyles)(-1) < 0}");
Console.WriteLine($"[{"\u001c a\u001f".Trim().Length}] {char.IsWhiteSpace('\u001c')} {"a\u001cb c".Split().Length}");
Console.WriteLine($"{"a".Equals(new Agreeable())} {Equals("a", new Agreeable())}");
object pair = (1, new[] { 2 });
Console.WriteLine(pair);
try
{
    new StringBuilder("a").Replace("", "b");
}
catch (ArgumentException error)
{
    Console.WriteLine(error.Message);
}

class Agreeable
{
    public override bool Equals(object other) => true;
    public override int GetHashCode() => 0;
}
