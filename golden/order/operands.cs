using System;
using System.Collections.Generic;

class Program
{
    static int ticks;
    static int[] slots = { 0, 0, 0 };

    static int Tick() => ++ticks;

    static int Replace()
    {
        slots = new[] { 7, 7, 7 };
        return 1;
    }

    static void Show(int first, int second) => Console.WriteLine($"{first} {second}");

    static void Main()
    {
        int width = 5, n = 1;
        Show(width, n++);
        Show(n, n++);
        Show(n++, n);
        Show(ticks, Tick());

        int[] values = { 0, 0, 0, 0 };
        int i = 0;
        values[i++] = 10;
        values[i++] = i;
        values[i] = i = 3;
        Console.WriteLine(string.Join(",", values));

        int[] before = slots;
        slots[0] = Replace();
        Console.WriteLine($"{before[0]} {slots[0]}");

        n += n++ + ++n;
        Console.WriteLine(n);

        Func<int> peek = () => i;
        Show(peek(), i++);

        var list = new List<int> { 1 };
        Console.WriteLine($"{list.Count} {(list.Remove(1) ? "removed" : "kept")} {list.Count}");
    }
}
