using System;
using System.Collections.Generic;
using System.Linq;

enum Pri
{
    Low = 3,
    Mid = 2,
    High = 1
}

record Job(string Name, Pri Pri, DateTime Due, double? Score);
class Node : IComparable<Node>
{
    public int F;
    public string Id;
    public int CompareTo(Node o) => F.CompareTo(o.F);
    public override string ToString() => Id;
}

class Heap<T>
    where T : IComparable<T>
{
    List<T> a = new();
    public void Add(T x)
    {
        a.Add(x);
        a.Sort();
    }

    public T Min => a.Min();

    public T[] Desc() => a.OrderByDescending(x => x).ToArray();
}

static class Prog
{
    static IEnumerable<T> Top<T, K>(IEnumerable<T> xs, Func<T, K> key, int n) => xs.OrderByDescending(key).Take(n);
    static List<T> Uniq<T>(List<T> xs)
    {
        var seen = new HashSet<T>();
        return xs.Where(x => seen.Add(x)).ToList();
    }

    static void Main()
    {
        var jobs = new List<Job>
        {
            new("b", Pri.Low, new DateTime(2024, 1, 2), 1.5),
            new("A", Pri.High, new DateTime(2024, 1, 1), null),
            new("c", Pri.High, new DateTime(2023, 5, 5), 2)
        };
        Console.WriteLine(string.Join(" ", jobs.OrderBy(j => j.Pri).ThenByDescending(j => j.Due).Select(j => j.Name)));
        Console.WriteLine(jobs.Max(j => j.Pri) + " " + jobs.Min(j => j.Due).Year + " " + jobs.Average(j => j.Score) + " " + jobs.Min(j => j.Score) + jobs.MaxBy(j => j.Score).Name);
        Console.WriteLine(string.Join(" ", Top(jobs, j => j.Name, 2).Select(j => j.Name)) + string.Join(" ", Top(new[] { 3, 9, 4 }, x => x % 4, 2)));
        var sd = new SortedDictionary<Pri, int>();
        foreach (var j in jobs)
            sd[j.Pri] = sd.GetValueOrDefault(j.Pri) + 1;
        Console.WriteLine(string.Join(" ", sd));
        var h = new Heap<string>();
        h.Add("b");
        h.Add("A");
        h.Add("a");
        Console.WriteLine(h.Min + string.Concat(h.Desc()));
        var hc = new Heap<char>();
        hc.Add('b');
        hc.Add('B');
        hc.Add('a');
        Console.WriteLine(hc.Min + string.Concat(hc.Desc()));
        var ns = new SortedSet<Node>
        {
            new()
            {
                F = 2,
                Id = "x"
            },
            new()
            {
                F = 1,
                Id = "y"
            },
            new()
            {
                F = 2,
                Id = "z"
            }
        };
        Console.WriteLine(string.Join("", ns));
        var ts = new SortedSet<(int d, string n)>
        {
            (2, "b"),
            (2, "A"),
            (1, "z")
        };
        Console.WriteLine(ts.Min + " " + string.Join("", ts));
        Console.WriteLine(string.Join("", Uniq(new List<int> { 3, 1, 3, 2, 1 })));
        var grid = new char[2, 2]
        {
            {
                'a',
                'b'
            },
            {
                'c',
                'd'
            }
        };
        Console.WriteLine(grid.Cast<char>().Count(c => c > 'a'));
        var kv = new Dictionary<string, int>().FirstOrDefault();
        Console.WriteLine(kv.Key == null);
        Console.WriteLine(kv.Value);
        var gs = jobs.GroupBy(j => new { j.Pri, j.Due.Year }).Select(g => $"{g.Key} {g.Count()}");
        Console.WriteLine(string.Join(";", gs));
        int total = 0;
        var run = new[]
        {
            1,
            2,
            3
        }.Select(x => total += x).ToArray();
        Console.WriteLine(string.Join(",", run) + total);
        var lk = jobs.ToLookup(j => j.Pri);
        foreach (var g in lk)
            Console.WriteLine(g.Key + ":" + g.Count());
        Console.WriteLine(lk[Pri.Mid].Any());
        var parsed = new[]
        {
            "1",
            "x",
            "3"
        }.Select(s => int.TryParse(s, out var n) ? n : (int? )null).Where(n => n.HasValue).Select(n => n.Value).Sum();
        Console.WriteLine(parsed);
        var list = new List<int>
        {
            1,
            2,
            3
        };
        var rev = list.AsEnumerable().Reverse();
        foreach (var x in rev)
            list.Add(x);
        Console.WriteLine(string.Join("", list));
        var qq = new Queue<int>(new[] { 1, 2, 3 });
        var drained = Enumerable.Range(0, qq.Count).Select(_ => qq.Dequeue()).ToList();
        Console.WriteLine(drained.Count + " " + qq.Count);
        Console.WriteLine(new[] { "a", null, "B" }.Min() + new[] { "a", null, "B" }.Max() + string.Join("|", new[] { "a", null, "B" }.OrderBy(s => s)));
        Console.WriteLine(new[] { true, false }.OrderBy(b => b).First() + " " + new[] { 1.5m, 2.25m }.Average() + " " + new[] { 2, 4 }.Average() + " " + new long[0].Sum() + new double[0].Sum());
    }
}
