using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

class Ring<T> : IReadOnlyList<T>
{
    readonly T[] data;
    int start, count;
    public Ring(int n)
    {
        data = new T[n];
    }

    public void Add(T x)
    {
        if (count < data.Length)
            data[(start + count++) % data.Length] = x;
        else
        {
            data[start] = x;
            start = (start + 1) % data.Length;
        }
    }

    public int Count => count;

    public T this[int i] => data[(start + i) % data.Length];
    public IEnumerator<T> GetEnumerator()
    {
        for (int i = 0; i < count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

class Bag : ICollection<string>
{
    List<string> inner = new();
    public int Count => inner.Count;
    public bool IsReadOnly => false;

    public void Add(string s)
    {
        inner.Add(s.ToUpper());
    }

    public void Clear() => inner.Clear();
    public bool Contains(string s) => inner.Contains(s.ToUpper());
    public void CopyTo(string[] a, int i) => inner.CopyTo(a, i);
    public bool Remove(string s) => inner.Remove(s.ToUpper());
    public IEnumerator<string> GetEnumerator() => inner.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

class Inventory : Dictionary<string, int>
{
    public Inventory() : base(StringComparer.OrdinalIgnoreCase)
    {
    }

    public void Bump(string k)
    {
        TryGetValue(k, out var n);
        this[k] = n + 1;
    }
}

class Names : List<string>
{
    public Names(IEnumerable<string> xs) : base(xs)
    {
    }

    public string Longest => this.OrderByDescending(s => s.Length).First();
}

class History : Stack<int>
{
    public int Total()
    {
        int t = 0;
        foreach (var x in this)
            t = t * 10 + x;
        return t;
    }
}

class Tags : HashSet<string>
{
}

static class P
{
    static int Last(IReadOnlyList<int> xs) => xs[^1] + xs[xs.Count - 1] + xs.Last() + xs.Skip(1).Sum() + xs.Reverse().First();
    static void Use(ICollection<string> c)
    {
        c.Add("a");
        c.Add("b");
        Console.WriteLine(c.Remove("a") + " " + c.Contains("b") + " " + c.Count + c.Any());
    }

    static void Main()
    {
        var r = new Ring<int>(3);
        for (int i = 1; i <= 5; i++)
            r.Add(i);
        Console.WriteLine(string.Join(",", r) + " " + Last(r) + " " + r.ElementAt(1) + r.Count());
        Use(new Bag());
        Use(new List<string>());
        var inv = new Inventory();
        inv.Bump("a");
        inv.Bump("A");
        inv.Add("b", 5);
        foreach (var kv in inv)
            Console.WriteLine(kv);
        var n = new Names(new[] { "x", "yyy" })
        {
            "zz"
        };
        Console.WriteLine(n.Longest + n.Count + n[0]);
        var h = new History();
        h.Push(1);
        h.Push(2);
        Console.WriteLine(h.Total());
        var t = new Tags
        {
            "q",
            "b",
            "z",
            "a",
            "m"
        };
        Console.WriteLine(string.Join("", t));
    }
}
