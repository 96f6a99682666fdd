using System;
using System.Collections.Generic;
using System.Linq;

struct P
{
    public int X;
    public void Inc() => X++;
}

class Cfg
{
    public static readonly int Scale = 3;
    public static readonly int[] Base =
    {
        1,
        2
    };
    public static readonly List<int> Scaled = Base.Select(b => b * Scale).ToList();
    public static readonly Dictionary<int, int> Map = Base.ToDictionary(b => b, b => Scaled[b - 1]);
    public static IEnumerable<int> Lazy = Scaled.Where(x => x > Scale);
}

static class Prog
{
    static int Cnt<T>(T xs)
        where T : IEnumerable<string>
    {
        int n = 0;
        foreach (var x in xs)
        {
            Console.Write(x);
            n++;
        }

        return n;
    }

    static void All(IEnumerable<IEnumerable<int>> xs)
    {
        foreach (var x in xs)
            Console.Write(string.Join("", x) + "|");
        Console.WriteLine();
    }

    static void Main()
    {
        var d = new Dictionary<int, P>
        {
            [1] = new P()
        };
        if (d.TryGetValue(1, out var p))
        {
            p.X++;
        }

        Console.WriteLine(d[1].X);
        var l = new List<P>
        {
            new P()
        };
        l.ForEach(s => s.X++);
        Console.WriteLine(l[0].X);
        var m = l.Select(s =>
        {
            s.X = 9;
            return s;
        }).ToList();
        Console.WriteLine(l[0].X + " " + m[0].X);
        l[0].Inc();
        l.First().Inc();
        Console.WriteLine(l[0].X);
        var st = new Stack<P>();
        st.Push(new P());
        if (st.TryPeek(out var top))
            top.X = 4;
        Console.WriteLine(st.Peek().X);
        var arr = new P[1];
        var d2 = arr.ToDictionary(a => 1);
        var g = arr.GroupBy(a => 0).ToList();
        var ord = arr.OrderBy(a => a.X).ToArray();
        var d3 = new Dictionary<int, P>(d);
        arr[0].X = 7;
        Console.WriteLine(d2[1].X + " " + g[0].First().X + " " + ord[0].X);
        Console.WriteLine(Cfg.Map[2] + " " + Cfg.Lazy.Count());
        Cfg.Scaled.Add(10);
        Console.WriteLine(Cfg.Lazy.Count());
        Cnt(new HashSet<string> { "q", "w", "e", "r", "t", "y" });
        Console.WriteLine();
        All(new List<HashSet<int>> { new() { 9, 1, 5, 300, 2 } });
        All(new[] { new Stack<int>(new[] { 1, 2, 3 }) });
        var s1 = new HashSet<long>
        {
            1,
            2,
            3,
            4
        };
        s1.ExceptWith(s1.Where(x => x % 2 == 0));
        Console.WriteLine(s1.Count);
    }
}
