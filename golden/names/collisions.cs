using System;
using System.Collections.Generic;
using System.Linq;

class Counter
{
    public int Total;
}

class Program
{
    static int Distance(int from, int lambda) => Math.Abs(from - lambda);

    static int Len(string str) => str.Length;

    static void Main()
    {
        int distance = Distance(2, 9);
        int maxValue = 1, max_value = 2, MaxValue = 3;
        Console.WriteLine($"{distance} {maxValue} {max_value} {MaxValue}");

        double math = Math.Sqrt(16);
        var list = new List<int> { 3, 1, 2 };
        int sum = list.Sum(), print = Len("four");
        Console.WriteLine($"{math} {sum} {print}");

        foreach (var item in list) Console.Write(item);
        foreach (var item in list) Console.Write(item * 2);
        foreach (var item in new[] { "x", "y" }) Console.Write(item);
        Console.WriteLine();

        Func<int> kept;
        {
            int shared = 1;
            kept = () => shared;
        }
        {
            int shared = 2;
            Console.WriteLine(kept() + shared);
        }

        // Python reads these two as one name.
        int ﬁle = 1, file = 2;
        var counter = new Counter { Total = ﬁle + file * 10 };
        Console.WriteLine(counter.Total);
    }
}
