using System;
using System.Collections.Generic;

enum Level
{
    Low = 1,
    VeryHigh = 10
}

class Plain
{
}

class Box<T>
{
    private readonly T content;
    public Box(T content)
    {
        this.content = content;
    }

    public override string ToString() => $"<{content}>";
}

class Program
{
    static void Show<T>(T value) => Console.WriteLine("value " + value);
    static void Main()
    {
        Console.WriteLine($"{true, 6}|{'c', -3}|{Level.VeryHigh, 10}|{Level.VeryHigh:D}|{Level.VeryHigh:X}|{new Plain(), -7}|");
        var pair = (1, 2);
        var mixed = ("a", 2.0, (string)null, (true, 'c'));
        Console.WriteLine($"{pair} {mixed} {Tuple.Create(1, "b")} {new KeyValuePair<string, double>("k", 1)}");
        Console.WriteLine($"{new int[1]} {new List<string>()} {new Dictionary<int, double[]>()}");
        // Box only ever holds values that Python prints as .NET does; Show is also given a double.
        Console.WriteLine($"{new Box<int>(1)} {new Box<string>("s")}");
        Show(1);
        Show(2.0);
        object[] boxes =
        {
            1,
            2.0,
            0.1f,
            1.50m,
            "s",
            null,
            (1, "t"),
            new DateOnly(2020, 1, 2),
            TimeSpan.Zero
        };
        foreach (object box in boxes)
            Console.Write($"[{box}]");
        Console.WriteLine($"{boxes[0]:D3} {boxes[1], 6:F1}");
        IFormattable amount = 12.5;
        Console.WriteLine(amount.ToString("C", null));
    }
}
