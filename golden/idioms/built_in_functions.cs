using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using System.Text.RegularExpressions;

class Program
{
    static IEnumerable<int> Ticks()
    {
        yield return 1;
        yield return 2;
    }

    static int Weigh(string input, List<int> list)
    {
        int sum = input.Length;
        int max = list.Count, maximum = 9;  // The synonym is taken.
        return sum + max + maximum;
    }

    static void Main()
    {
        int[] sides = { 2, 3, 1 << 30 };
        Console.WriteLine(sides.Aggregate(1, (a, b) => a * b));
        Console.WriteLine(sides.Aggregate(1, (a, b) => a * a));

        foreach (var d in 42.ToString().ToCharArray().Select(c => c - '0')) Console.WriteLine(d);
        foreach (var d in (-4).ToString().Select(c => c - '0')) Console.WriteLine(d);

        string[] maze = { "ab", "cd" };
        for (int y = 0; y < maze.Length; y++) Console.WriteLine($"{y}{maze[y][0]}");

        foreach (var (r, c) in from r in Enumerable.Range(0, 2) from c in Enumerable.Range(r, 2) select (r, c))
            Console.WriteLine($"{r} {c}");

        foreach (int tick in Ticks()) Console.WriteLine(Weigh("abc", new List<int> { tick }));
        Console.WriteLine(new Regex("a+").Replace("banana", "o"));

        BigInteger large = long.MaxValue;
        Console.WriteLine(large * large);
    }
}
