using System;
using System.Collections.Generic;
using System.Linq;

class Total
{
    public readonly int Sum;
    public Total(IEnumerable<int> items) { Sum = items.Sum(); }
}

static class Program
{
    static void Show(IEnumerable<int> sizes) => Console.WriteLine(string.Join(",", sizes ?? new int[0]));

    static int Either(IEnumerable<int> items, bool counts)
    {
        if (counts) return items.Count();
        return items.Sum();
    }

    static int Both(IEnumerable<int> items) => items.Any() ? items.Sum() : 0;

    static int Noisy(int n) { Console.Write($"({n})"); return n; }

    static string Listed(IEnumerable<string> words)
    {
        using var e = words.GetEnumerator();
        if (!e.MoveNext()) return "none";
        string text = e.Current;
        while (e.MoveNext()) text += ", " + e.Current;
        return text;
    }

    // The first item may be null, and the last one is read after the end.
    static void Odd(List<string> words, List<int> sizes)
    {
        var first = words.GetEnumerator();
        if (first.MoveNext()) Console.WriteLine($"[{first.Current}]");
        var last = sizes.GetEnumerator();
        while (last.MoveNext()) Console.Write(last.Current);
        Console.WriteLine(last.MoveNext());
    }

    static void Main()
    {
        int[] sizes = { 1, 2, 3 };
        Show(sizes.Select(Noisy));
        Console.WriteLine(Either(sizes.Select(Noisy), false));
        Console.WriteLine(Both(sizes.Where(n => Noisy(n) > 1)));
        Console.WriteLine(new Total(sizes.Select(Noisy)).Sum);
        Console.WriteLine(Listed(new[] { "a", "b", "c" }) + " " + Listed(new string[0]));
        Odd(new List<string> { null }, sizes.ToList());
    }
}
