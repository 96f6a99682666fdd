using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

class Inventory : List<string>
{
    public string Name;
    public Inventory(string n)
    {
        Name = n;
    }

    public Inventory(IEnumerable<string> s) : base(s)
    {
    }

    public void Append(string s)
    {
        Add(s + "!");
    }

    public int Index => Count - 1;
}

class Registry : Dictionary<string, int>
{
    public void Bump(string k)
    {
        this[k] = ContainsKey(k) ? this[k] + 1 : 1;
    }
}

class Ring<T> : IReadOnlyList<T>
{
    T[] items;
    int n;
    public Ring(int c)
    {
        items = new T[c];
    }

    public void Add(T x)
    {
        items[n++ % items.Length] = x;
    }

    public int Count => Math.Min(n, items.Length);

    public T this[int i] => items[i];
    public IEnumerator<T> GetEnumerator() => new E(this);
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    class E : IEnumerator<T>
    {
        Ring<T> r;
        int i = -1;
        public E(Ring<T> r)
        {
            this.r = r;
        }

        public T Current => r[i];

        object IEnumerator.Current => Current;

        public bool MoveNext() => ++i < r.Count;
        public void Reset()
        {
            i = -1;
        }

        public void Dispose()
        {
        }
    }
}

class ByLen : Comparer<string>
{
    public override int Compare(string a, string b) => a.Length - b.Length;
}

class Res : IDisposable
{
    bool done;
    string name;
    public Res(string n)
    {
        name = n;
    }

    public void Dispose()
    {
        Dispose(true);
        GC.SuppressFinalize(this);
    }

    protected virtual void Dispose(bool disposing)
    {
        if (done)
            return;
        Console.WriteLine("close " + name);
        done = true;
    }

    ~Res()
    {
        Dispose(false);
    }
}

class Sub : Res
{
    public Sub() : base("sub")
    {
    }

    protected override void Dispose(bool d)
    {
        Console.WriteLine("sub");
        base.Dispose(d);
    }
}

class Grid
{
    int[, ] c = new int[2, 2];
    public int this[int r, int k] { get => c[r, k]; set => c[r, k] = value; }

    public int this[(int r, int k) p] { get => this[p.r, p.k]; set => this[p.r, p.k] = value; }
}

static class Program
{
    static void Main()
    {
        var inv = new Inventory("x")
        {
            "a",
            "b"
        };
        inv.Append("c");
        Console.WriteLine(string.Join(",", inv) + inv.Index + inv.Name + new Inventory(inv).Count + (inv == new Inventory(inv)) + inv.Equals(new Inventory(inv)));
        var r = new Registry();
        r.Bump("a");
        r.Bump("a");
        foreach (var kv in r)
            Console.WriteLine(kv.Key + kv.Value);
        var ring = new Ring<int>(2)
        {
            1,
            2,
            3
        };
        IReadOnlyList<int> l = ring;
        Console.WriteLine($"{l.Count} {l[0]} {ring.Sum()} {string.Join(",", ring)} {new Ring<string>(1).Any()}");
        var w = new List<string>
        {
            "ccc",
            "a",
            "bb"
        };
        w.Sort(new ByLen());
        Console.WriteLine(string.Join(",", w));
        using (var s = new Sub())
        {
        }

        GC.KeepAlive(w);
        GC.Collect();
        var g = new Grid();
        g[0, 1] = 4;
        g[(0, 1)] += 2;
        g[1, 1]++;
        Console.WriteLine(g[0, 1] + " " + g[(1, 1)]);
    }
}
