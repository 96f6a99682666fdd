using System;
using System.Collections.Generic;
using System.Linq;

class Shelf
{
    List<int> slots = null;
    int size = 1;

    public Shelf(int first)
    {
        slots = new List<int> { first };
        size = size + first;  // It reads the first value.
    }

    public override string ToString() => $"{slots[0]} {size}";
}

static class Extensions
{
    public static int Last(this int[] self) => self[self.Length - 1];
}

class Program
{
    static List<T> Nothing<T>() => new List<T>();

    static T[] Reversed<T>(T[] items)
    {
        var result = new T[items.Length];
        for (int i = 0; i < items.Length; i++) result[items.Length - 1 - i] = items[i];
        return result;
    }

    static IEnumerable<int> Sizes(List<int> items)
    {
        // The caller may add to the list between two turns.
        for (int i = 0; i < items.Count; i++) yield return items.Count;
    }

    static void Main()
    {
        var capped = new List<int>();
        foreach (int n in new[] { 3, 12 })
        {
            if (n < 10) capped.Add(n);
            else capped.Add(10);
        }

        int turn = 0;
        foreach (int size in Sizes(capped))
        {
            if (size < 3) capped.Add(0);
            turn++;
            if (turn > 2) Console.WriteLine($"turn {turn}");
        }

        var names = Nothing<string>();
        Console.WriteLine($"{names.Count} {new Shelf(4)} {Reversed(capped.ToArray()).Last()}");
    }
}
