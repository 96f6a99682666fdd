using System;
using System.Collections.Generic;

class Program
{
    static bool HasNegative(int[] numbers)
    {
        foreach (int n in numbers)
            if (n < 0) return true;
        return false;
    }

    // It says what it found, so it stays a loop.
    static bool ReportsNegative(int[] numbers)
    {
        foreach (int n in numbers)
        {
            Console.Write(n + " ");
            if (n < 0) return true;
        }
        return false;
    }

    static void Main()
    {
        int[] numbers = { 3, -1, 4, 3 };
        Console.WriteLine(HasNegative(numbers));
        Console.WriteLine(ReportsNegative(numbers));

        var squares = new List<int>();
        foreach (int n in numbers)
            if (n > 0) squares.Add(n * n);

        // The loop reads the list that it fills.
        var unique = new List<int>();
        foreach (int n in numbers)
            if (!unique.Contains(n)) unique.Add(n);
        Console.WriteLine(string.Join(",", squares) + " " + string.Join(",", unique));

        int total = 0;
        foreach (int n in numbers) total += n;

        // Python's sum would round differently.
        double tenths = 0;
        for (int i = 0; i < 10; i++) tenths += 0.1;
        Console.WriteLine($"{total} {tenths}");

        int best = 0;
        foreach (int n in numbers)
            if (n > best) best = n;

        // Nothing is greater than NaN, and NaN is greater than nothing.
        double peak = 0;
        foreach (double x in new[] { 1.5, double.NaN, 0.5 })
            if (x > peak) peak = x;
        Console.WriteLine($"{best} {peak}");
    }
}
