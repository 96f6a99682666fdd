using System;
using System.Collections.Generic;
using System.Linq;

struct Counter
{
    public int N;
    public void Inc() => N++;
    public void Reset()
    {
        this = new Counter();
    }

    public void Add(ref Counter o)
    {
        o.N += N;
        N = 0;
    }
}

struct Big
{
    public Counter C;
    public int[] Shared;
    public (int a, int b) T;
}

interface IStep
{
    void Step(ref int x);
    bool Try(out string s);
}

class Doubler : IStep
{
    public virtual void Step(ref int x)
    {
        x *= 2;
    }

    public bool Try(out string s)
    {
        s = "d";
        return true;
    }
}

class Lazy2 : Doubler
{
    public override void Step(ref int y)
    {
    }
}

class Holder
{
    public readonly Counter Ro;
    public Counter Rw;
    public Counter Prop { get; set; }

    int[] data =
    {
        1,
        2,
        3
    };
    public ref int At(int i) => ref data[i];
    public ref readonly int First => ref data[0];

    public ref int this[int i] => ref data[i];
    public Holder()
    {
    }

    public Holder(out int id, ref int seq)
    {
        id = ++seq;
    }

    public static int S;
    public static void Stat(ref int v)
    {
        v++;
        S += 10;
    }
}

class Program
{
    static int g = 1;
    static void In(in int v)
    {
        g++;
        Console.WriteLine(v);
    }

    static void InS(in Counter c)
    {
        c.Inc();
        Console.WriteLine(c.N);
    }

    static void Fwd(ref int a)
    {
        Inner(ref a);
        a++;
    }

    static void Inner(ref int b)
    {
        b *= 3;
    }

    static void Two(out int a, out int b)
    {
        a = 1;
        b = 2;
    }

    static int Fin(out int a)
    {
        try
        {
            a = 1;
            return a;
        }
        finally
        {
            a = 2;
        }
    }

    static void Grow(ref int[] arr)
    {
        Array.Resize(ref arr, arr.Length + 1);
        arr[^1] = 9;
    }

    static void Gen<T>(out T v)
    {
        v = default;
    }

    static bool Rec(int n, ref int depth, out int sum)
    {
        depth++;
        if (n == 0)
        {
            sum = 0;
            return true;
        }

        var ok = Rec(n - 1, ref depth, out sum);
        sum += n;
        return ok;
    }

    static void Str(ref string s, string t)
    {
        s += t;
    }

    static ref int Pick(bool c, ref int a, ref int b) => ref c ? ref a : ref b;
    static void Main()
    {
        In(g);
        In(in g);
        In(g + 0);
        var c = new Counter();
        InS(c);
        InS(in c);
        Console.WriteLine(c.N);
        int x = 1;
        Fwd(ref x);
        Console.WriteLine(x);
        Two(out x, out x);
        Console.WriteLine(x);
        Console.WriteLine(Fin(out x) + " " + x);
        var h = new Holder();
        h.Ro.Inc();
        h.Rw.Inc();
        h.Prop.Inc();
        Console.WriteLine($"{h.Ro.N} {h.Rw.N} {h.Prop.N}");
        h.Rw.Add(ref h.Rw);
        Console.WriteLine(h.Rw.N);
        c.Inc();
        c.Add(ref h.Rw);
        Console.WriteLine(c.N + " " + h.Rw.N);
        h.Rw.Reset();
        h.At(0) += 5;
        h[1]++;
        ref readonly int f = ref h.First;
        h.At(0) = 42;
        Console.WriteLine(f + " " + h[1]);
        int cp = h.At(2);
        cp++;
        Console.WriteLine(h.At(2));
        int seq = 0;
        new Holder(out int id, ref seq);
        new Holder(out _, ref seq);
        Console.WriteLine(id + " " + seq);
        Holder.Stat(ref Holder.S);
        Console.WriteLine(Holder.S);
        foreach (IStep s in new IStep[]
        {
            new Doubler(),
            new Lazy2()
        }

        )
        {
            s.Step(ref x);
            s.Try(out var t);
            Console.WriteLine(x + t);
        }

        int[] a =
        {
            1
        };
        var a0 = a;
        Grow(ref a);
        Console.WriteLine(a.Length + " " + a0.Length + " " + a[1]);
        Gen(out double d);
        Gen(out string str);
        Gen(out Counter gc);
        Console.WriteLine($"{d} {str == null} {gc.N}");
        int depth = 0;
        Rec(4, ref depth, out var sum);
        Console.WriteLine(depth + " " + sum);
        string z = "a";
        Str(ref z, z);
        Str(ref z, z = "q");
        Console.WriteLine(z);
        int p = 1, q = 2;
        Pick(false, ref p, ref q) = 7;
        ref int r = ref p;
        r = 5;
        r = ref q;
        r++;
        Console.WriteLine(p + " " + q);
        (p > 0 ? ref p : ref q) *= 2;
        Console.WriteLine(p);
        var bigs = new Big[2];
        ref Big b = ref bigs[1];
        b.C.Inc();
        b.T.a = 4;
        Inner(ref b.C.N);
        Inner(ref bigs[1].T.a);
        var copy = b;
        copy.C.Inc();
        b = new Big
        {
            T = (b.T.a, b.C.N)
        };
        Console.WriteLine($"{bigs[1].T} {copy.C.N} {bigs[0].C.N}");
        int cap = 0;
        Action inc = () => cap++;
        void Both(ref int v)
        {
            v += 10;
            inc();
            v += 10;
        }

        Both(ref cap);
        Console.WriteLine(cap);
        Span<int> sp = stackalloc int[3];
        foreach (ref int e in sp)
            e = 4;
        Inner(ref sp[1]);
        Console.WriteLine(sp[0] + sp[1]);
        var dict = new Dictionary<string, int>
        {
            {
                "k",
                3
            }
        };
        dict.TryGetValue("k", out h.Rw.N);
        dict.TryGetValue("z", out a[0]);
        int.TryParse("8", out Holder.S);
        Console.WriteLine(h.Rw.N + " " + a[0] + " " + Holder.S);
        for (int i = 0; i < 3; i++)
        {
            Inner(ref i);
            Console.Write(i + " ");
        }

        Console.WriteLine();
        var acts = new List<Func<int>>();
        foreach (var w in new[]
        {
            "1",
            "2"
        }

        )
        {
            if (int.TryParse(w, out var n))
                acts.Add(() => n);
            if ((object)w is string ss)
                acts.Add(() => ss.Length + ss[0]);
            var(m1, m2) = (n, 1);
            acts.Add(() => m1 + m2);
        }

        Console.WriteLine(string.Join(",", acts.Select(k => k())));
        Counter late;
        late.N = 3;
        late.Inc();
        Console.WriteLine(late.N);
        (int u, int v) tup;
        tup.u = 1;
        tup.v = 2;
        Console.WriteLine(tup);
    }
}
