using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

static T Larger<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) >= 0 ? a : b;

static bool IsBefore<T>(T a, T b) where T : IComparable => a.CompareTo(b) < 0;

static bool Same<T>(T a, T b, IEqualityComparer<T> comparer) =>
    comparer.Equals(a, b) && comparer.GetHashCode(a) == comparer.GetHashCode(b);

// Chars are in the order of their codes, and strings in that of the culture.
Console.WriteLine($"{Larger('a', 'B')} {Larger(2, 10)} {IsBefore("a", "B")} {IsBefore(2.5, 1)}");

var words = new List<string> { "ccc", "a", "bb" };
Comparer<string> byLength = new ByLength();
words.Sort(byLength);
IComparer<string> typed = byLength;
IComparer untyped = new Backwards();
Console.WriteLine($"{string.Join(" ", words)} {byLength.Compare("a", "bb")} {typed.Compare("a", "b")} {untyped.Compare(1, 2)}");

EqualityComparer<int> parity = new SameParity();
var lastDigit = EqualityComparer<int>.Create((a, b) => a % 10 == b % 10, n => n % 10);
Console.WriteLine($"{parity.Equals(1, 3)} {parity.GetHashCode(7)} {Same(2, 4, parity)} {Same(12, 22, lastDigit)}");
Console.WriteLine(Same(words, words.ToList(), EqualityComparer<List<string>>.Default));
var points = new HashSet<object>(ReferenceEqualityComparer.Instance) { new Point(1), new Point(1) };
Console.WriteLine(points.Count);

record Point(int X);

class ByLength : Comparer<string>
{
    public override int Compare(string x, string y) => x.Length - y.Length;
}

class Backwards : IComparer
{
    public int Compare(object x, object y) => (int)y - (int)x;
}

class SameParity : EqualityComparer<int>
{
    public override bool Equals(int x, int y) => x % 2 == y % 2;
    public override int GetHashCode(int number) => number % 2;
}
