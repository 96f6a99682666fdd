using System;

class Program
{
    static int Gcd(int a, int b)
    {
        while (b > 0)
        {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    static void Main()
    {
        int[] items = { 2, 0, 1 };
        int held = items[0];
        items[0] = items[2];
        items[2] = held;
        Console.WriteLine(string.Join(",", items));
        Console.WriteLine(Gcd(84, 36));

        // The spare variable is read afterwards, so it stays.
        int low = 9, high = 2;
        int spare = low;
        low = high;
        high = spare;
        Console.WriteLine($"{low} {high} {spare}");

        // The last line reads the new value.
        int old = low;
        low = high;
        high = old + low;
        Console.WriteLine($"{low} {high}");

        // The second place is found through the first.
        int first = items[0];
        items[0] = items[1];
        items[items[0]] = first;
        Console.WriteLine(string.Join(",", items));
    }
}
