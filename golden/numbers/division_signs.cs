using System;

class Program
{
    static int Gcd(int a, int b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return a;
    }

    // One caller passes a negative number, so the remainder must keep its sign.
    static int LastDigit(int n) => n % 10;

    static int Search(int[] sorted, int wanted)
    {
        int low = 0, high = sorted.Length - 1;
        while (low <= high)
        {
            int middle = low + (high - low) / 2;
            if (sorted[middle] == wanted) return middle;
            if (sorted[middle] < wanted) low = middle + 1;
            else high = middle - 1;
        }
        return -1;
    }

    static int Wrap(int index, int size) => (index % size + size) % size;

    static void Main()
    {
        Console.WriteLine($"{Gcd(84, 36)} {LastDigit(127)} {LastDigit(-127)}");
        Console.WriteLine(Search(new[] { 1, 4, 9, 16 }, 9));
        Console.WriteLine($"{Wrap(-1, 5)} {Wrap(7, 5)}");

        for (int i = 0; i < 4; i++)
            Console.Write($"{i / 2}:{i % 2} ");
        // The same loop from below zero.
        for (int i = -3; i < 1; i++)
            Console.Write($"{i / 2}:{i % 2}:{i % 2 == 0} ");
        Console.WriteLine();

        int size = int.Parse("3");
        for (int i = 0; i < size; i++)
            Console.Write($"{(i - 1 + size) % size}:{(i - 4 + size) % size} ");
        Console.WriteLine();

        int rest = -360;
        while (rest % 2 == 0)
            rest /= 2;
        // Here the test is of another divisor.
        Console.WriteLine(rest % 3 == 0 ? rest / 2 : rest);
        Console.WriteLine((rest % 3, rest % 4) switch { (0, 0) => "both", (0, _) => "three", _ => "no" });
        Console.WriteLine((rest % 4) switch { -1 => "minus one", _ => "other" });

        foreach (long value in new[] { -9007199254740993, 9007199254740993 })
        {
            if (value > 0)
                Console.WriteLine($"{value / 2} {value % 2}");
            else
                Console.WriteLine($"{value / 2} {value % 2} {value / -2}");
        }
    }
}
