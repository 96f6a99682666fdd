using System;
using System.Linq;
using System.Collections.Generic;

enum Color
{
    Red,
    Green
}

class Path
{
    public string list = "l";
    public List<int> Items = new();
    public Color Color { get; set; } = Color.Green;

    public Color Other = Color.Red;
    public int Len => list.Length;

    public int str = 3;
    public List<string> Dict() => new()
    {
        "a"
    };
    public Dictionary<int, int> Set = new();
    public double Float => 1.5;
    public int Int { get; set; }

    public bool Bool(int self) => self > Int;
}

record Item(string Field, int Property, List<int> List, DateTime Datetime, decimal Decimal = 2m)
{
    public int Twice => Property * 2;
    public int[] Extra { get; init; } =
    {
        1
    };
}

class Tables
{
    public static int[] Sq = Enumerable.Range(0, 4).Select(x => x * x).ToArray();
    public static int K = 3;
    public static int[] Mul = Sq.Select(x => x * K).ToArray();
    public static string S = Get()?.Trim() ?? "none";
    static string Get() => null;
    public static int[] P = new[]
    {
        "1",
        "x"
    }.Where(s => int.TryParse(s, out var n) && n > 0).Select(int.Parse).ToArray();
    public static Func<int, int> F = x =>
    {
        var y = x + K;
        return y * 2;
    };
    public int __secret = 4;
    public int Peek()
    {
        int __x = __secret;
        return __x;
    }
}

class Exception2 : Exception
{
}

class ValueError
{
}

class Program
{
    static int sys = 1, math = 2;
    static string __name__ = "n";
    static void Print(object print) => Console.WriteLine(print);
    static int Range(int range)
    {
        int s = 0;
        for (int i = 0; i < range; i++)
            s += i;
        return s;
    }

    static int Fact(int n) => n < 2 ? 1 : n * Fact(n - 1);
    static void Main()
    {
        var p = new Path();
        Print($"{p.Color} {p.Other} {p.Len} {p.Dict()[0]} {p.Bool(2)} {p.Float}");
        var it = new Item("f", 2, new() { 1 }, new DateTime(2020, 1, 2));
        Print(it.Twice + it.Field + it.Datetime.Year + it.Decimal + it.Extra[0]);
        Print(string.Join(",", Tables.Mul) + Tables.S + Tables.P.Length + Tables.F(1) + new Tables().Peek());
        Print(Math.Sqrt(math * 8) + sys + Range(4) + Fact(3) + __name__);
        try
        {
            int.Parse("x");
        }
        catch (FormatException)
        {
            Print(new ValueError().GetType().Name);
        }

        int @class = 1, @None = 2, _ = 3, match = 4, True = 5, e = 6;
        Print(@class + None + _ + match + True + e);
        Action later = null;
        try
        {
            throw new Exception2();
        }
        catch (Exception2 err)
        {
            later = () => Print(err.GetType().Name);
        }

        later();
        System.IO.File.WriteAllText("x.txt", "hi");
        Print(System.IO.File.ReadAllText("x.txt"));
    }
}
