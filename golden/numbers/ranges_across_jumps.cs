using System;
using System.Linq;

// Each value looks as if it cannot be negative, and is.
class Program
{
    static int level = 5;

    static void Lower(ref int value) => value -= 20;

    static int Half(int value) => value / 2;

    static void Main()
    {
        int passed = 5;
        Lower(ref passed);
        Console.WriteLine(passed % 4);

        int captured = 5;
        Action change = () => captured = -5;
        if (captured > 0)
        {
            change();
            Console.WriteLine(captured % 4);
        }

        int tried = 5;
        try
        {
            tried = -5;
            tried = int.Parse("five");
            tried = 5;
        }
        catch (FormatException)
        {
            Console.WriteLine(tried % 4);
        }

        int turned = 5;
        for (int turn = 0; turn < 2; turn++)
        {
            Console.WriteLine(turned % 4);
            try { if (turn == 0) continue; }
            finally { turned = -5; }
            turned = 5;
        }

        int jumped = 5;
    again:
        Console.WriteLine(jumped % 4);
        if ((jumped -= 10) > -10) goto again;

        Lower(ref level);
        Console.WriteLine(level % 4);

        int[] cells = { 5 };
        Array.Fill(cells, -5);
        Console.WriteLine(cells[0] % 4);

        Console.WriteLine($"{Half(5)} {new[] { -5 }.Select(Half).First()}");
        Console.WriteLine(string.Join(" ", Enumerable.Range(-2, 4).Select(n => n % 2)));
        Console.WriteLine(string.Join(" ", Enumerable.Range(0, 4).Select(n => n % 2)));
    }
}
