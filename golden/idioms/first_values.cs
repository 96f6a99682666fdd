using System;
using System.Collections.Generic;

class Program
{
    static bool TryHalve(int n, out int half)
    {
        if (n % 2 != 0)
        {
            half = 0;
            return false;
        }
        half = n / 2;
        return true;
    }

    static void Main()
    {
        int n = 4;
        var squares = new int[n];
        for (int i = 0; i < n; i++) squares[i] = i * i;

        var costs = new int[n];
        for (int i = 0; i < costs.Length; i++) costs[i] = -1;

        // Each element is made from the one before.
        var sums = new int[n];
        for (int i = 0; i < n; i++) sums[i] = i == 0 ? 1 : sums[i - 1] + i;

        // The last element keeps its default.
        var ones = new int[n];
        for (int i = 0; i < n - 1; i++) ones[i] = 1;

        foreach (var row in new[] { squares, costs, sums, ones })
            Console.WriteLine(string.Join(",", row));

        int total = 0;
        Console.WriteLine(TryHalve(n, out int half));
        total = half + 1;

        // The handler reads the first value.
        int parsed = -1;
        try
        {
            parsed = int.Parse("none");
        }
        catch (FormatException)
        {
            Console.WriteLine($"{total} {parsed}");
        }

        var waiting = new Queue<int>();
        waiting.Enqueue(total);
        var ordered = new List<int>(sums);
        ordered.Sort();

        // The item is made from the list itself.
        var sizes = new List<int> { 7 };
        sizes.Add(sizes.Count);
        Console.WriteLine($"{waiting.Peek()} {ordered[0]} {sizes[1]}");

        var rules = new List<(string From, string To)> { ("a", "b") };
        foreach (var rule in rules)
        {
            var before = rule.From;
            var after = rule.To;
            Console.WriteLine("banana".Replace(before, after));
        }
        Console.WriteLine("banana".IndexOf("nan") != -1);
        Console.WriteLine("banana".IndexOf("nan") > 2);
    }
}
