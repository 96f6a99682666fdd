using System;
using System.Collections.Generic;
using System.Linq;

class Program
{
    static int[] calls = new int[1];

    static bool Half(int n, out int half)
    {
        half = n / 2;
        return n % 2 == 0;
    }

    static string Describe(int n)
    {
        string text;
        if (n < 0)
            text = "negative";
        else if (Half(n, out int half) && Half(half, out int quarter))
            text = $"four times {quarter}";
        else if (calls[0]++ > 0 || n == 1)
            text = "seen before";
        else
            text = "plain";
        return text;
    }

    static void Main()
    {
        foreach (int n in new[] { -1, 12, 6, 7 })
            Console.WriteLine(Describe(n));

        int left = 3;
        while (left-- > 0)
        {
            if (left == 1) continue;
            Console.WriteLine(left);
        }

        int value = 40;
        while (value > 1 && Half(value, out int next))
            value = next;
        Console.WriteLine(value);

        int count = 0;
        bool both = value > 100 && count++ == 0;
        int chosen = value == 5 ? count++ : count--;
        Console.WriteLine($"{both} {chosen} {count}");

        var numbered = new[] { "a", "b" }.Select(name => $"{count++}{name}").ToList();
        Console.WriteLine(string.Join(" ", numbered));

        switch (value)
        {
            case int odd when !Half(odd, out int lower) && lower == 2:
                Console.WriteLine($"just above twice {lower}");
                break;
            default:
                Console.WriteLine("other");
                break;
        }
    }
}
