using System;
using System.Linq;

class Program
{
    const int Modulus = 1_000_000_007;

    // Digits are gathered, not mixed: no wrapping.
    static int Number(string digits)
    {
        int number = 0;
        foreach (char digit in digits)
            number = number * 10 + (digit - '0');
        return number;
    }

    static int Hash(string text)
    {
        int hash = 5381;
        foreach (char c in text)
            hash = (hash << 5) + hash + c;
        return hash;
    }

    static int Next(int limit) => limit + 1;

    static void Main()
    {
        Console.WriteLine(Number("20931"));
        Console.WriteLine(Hash("overflowing"));
        Console.WriteLine("overflowing".Aggregate(17, (sum, c) => sum * 31 + c));
        Console.WriteLine(Next(int.MaxValue));

        int side = 100_000;
        Console.WriteLine($"{side * side} {(long)side * side}");

        long wide = 1;
        int narrow = 1;
        for (int i = 1; i <= 20; i++)
        {
            wide = wide * i % Modulus;
            narrow = narrow * i % Modulus;
        }
        Console.WriteLine($"{wide} {narrow} {(int)wide}");

        for (int bit = 29; bit < 33; bit++)
            Console.WriteLine($"{1 << bit} {(narrow & (1 << bit)) != 0}");
    }
}
