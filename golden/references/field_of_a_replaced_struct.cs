using System;

struct Pair { public int X, Y; }

class Program
{
    static void Main()
    {
        Pair pair = new Pair { X = 1 };
        ref int x = ref pair.X;
        pair = new Pair { X = 10, Y = 20 };
        x++;
        Console.WriteLine($"{pair.X} {pair.Y}");
    }
}
