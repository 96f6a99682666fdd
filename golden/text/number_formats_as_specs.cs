using System;

class Program
{
    static void Main()
    {
        double ratio = 1234.5678;
        Console.WriteLine($"{ratio:F2} {ratio:N1} {ratio,12:F0}|{ratio,-12:N2}|{ratio}");

        for (int i = 8; i < 11; i++)
            Console.WriteLine($"{i:D3} {i:00} {i:X2} {i:B} {i * 1000:N0} {i:F1} {i,5:D2}");

        // Python counts the sign as a digit, rounds a Decimal to even, and has no custom formats.
        int below = -7;
        Console.WriteLine($"{below:D3} {below:X} {(long)below:x} {2.665m:F2} {0.125:0.00} {-ratio:C} {0.015:P0}");
        Console.WriteLine($"{long.MaxValue:F1} {0.1f} {0.1f:0.000000000} {1e17} {0.00000001m}");
    }
}
