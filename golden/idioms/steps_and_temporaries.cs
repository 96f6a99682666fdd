using System;
using System.Numerics;

class Program
{
    static (int, int) Bounds(int[] values)
    {
        int low = values[0], high = values[^1];
        return (low, high);
    }

    static Tuple<int, int> Maybe(bool isThere) => isThere ? Tuple.Create(1, 9) : null;

    static void Main(string[] args)
    {
        uint step = (uint)args.Length + 1;
        ulong total = 1;
        do { total *= step++; } while (total < 1000);
        Console.WriteLine(total);

        // The handler sees the step, so it comes first.
        int[] few = { 1 };
        int at = 1;
        try { few[at++] = 2; }
        catch (IndexOutOfRangeException) { Console.WriteLine(at); }

        int count = args.Length;
        if (++count % 2 == 1) Console.WriteLine("odd");
        if (total == 0 && ++count > 0) Console.WriteLine("skipped");
        Console.WriteLine(count);

        int n = 1234;
        while (n > 0)
        {
            n = Math.DivRem(n, 10, out int digit);
            Console.WriteLine(digit);
        }

        var range = Bounds(new[] { 1, 5, 9 });
        Console.WriteLine($"{range.Item1}..{range.Item2}");

        // A tuple that may be null is not unpacked before it is needed.
        var absent = Maybe(false);
        if (count > 5) Console.WriteLine(absent.Item1 + absent.Item2);

        bool? unknown = null, yes = args.Length == 0;
        Console.WriteLine($"[{unknown & yes}] [{unknown | yes}] [{unknown & !yes}] [{!yes | unknown}]");
        Console.WriteLine($"[{yes & unknown}] [{yes | unknown}] [{!yes & unknown}] [{unknown | !yes}]");
    }
}
