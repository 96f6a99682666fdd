using System;
using System.Collections.Generic;
using System.Linq;

// A negative number reaches nearly every remainder here, each time by another way.
class Base
{
    public virtual int F(int x) => x % 3;
    public virtual int P => 5;

    public int Fld = 4;
    public int Auto { get; set; } = 4;

    int back;
    public int Full { get => back; set => back = value; }
}

class Der : Base
{
    public override int F(int x) => base.F(x - 10) + x % 4;
    public override int P => -5;
}

interface IHas
{
    int V { get; set; }

    int G(int x);
}

class Has : IHas
{
    public int V { get; set; } = 5;

    public int G(int x) => x % 3;
}

record Rec(int A)
{
    public int B { get; init; } = 5;
}

struct St
{
    public int X;
    public St(int x)
    {
        X = x;
    }
}

class Pri(int seed)
{
    public int Next() => --seed % 3;
    public int Sub = seed % 4;
}

static class Ext
{
    public static int M(this int x) => x % 3;
}

class P
{
    static int sf = 5;
    static int Opt(int x = -5) => x % 3;
    static int Par(params int[] xs) => xs[0] % 3;
    static void Out(out int v) => v = -5;
    static ref int Ref() => ref sf;
    static int In(in int x) => x % 3;
    static IEnumerable<int> It(int n)
    {
        yield return n % 3;
        n = -n;
        yield return n % 3;
    }

    static T Id<T>(T x) => x;
    static int Rc(int n) => n < -4 ? n % 3 : Rc(n - 5);
    static void W(object o) => Console.Write(o + " ");
    static void Main()
    {
        Base b = new Der();
        W(b.F(5));
        W(b.P % 3);
        (b.Fld, b.Auto) = (-5, -5);
        W(b.Fld % 3);
        W(b.Auto % 3);
        b.Full = -5;
        W(b.Full % 3);
        var h = new Has();
        W(h.G(5));
        IHas ih = h;
        ih.V = -5;
        W(h.V % 3);
        W(ih.G(-5));
        var r = new Rec(5)with
        {
            A = -5,
            B = -5
        };
        W(r.A % 3);
        W(r.B % 3);
        var(da, db) = (r.A, 5);
        W(da % 3);
        W(new St { X = -5 }.X % 3);
        var pr = new Pri(1);
        pr.Next();
        W(pr.Next());
        W(5.M());
        Func<int> fm = () => (-5).M();
        W(fm());
        W(Opt(5));
        W(Opt());
        W(Par(5));
        W(Par(-5));
        int o = 5;
        Out(out o);
        W(o % 3);
        Ref() = -5;
        W(sf % 3);
        W(In(5));
        W(In(in o));
        W(string.Join(",", It(5)));
        W(Id(5) % 3);
        W(Id(-5) % 3);
        W(Rc(5));
        Console.WriteLine();
        int a = 5;
        ref int ra = ref a;
        ra = -5;
        W(a % 3);
        int c = 5;
        void Loc() => c = -5;
        Loc();
        W(c % 3);
        int d = 5;
        _ = o > 0 && (d = 1) > 0 || (d = -5) > 0;
        W(d % 3);
        int e = 5;
        string ns = null;
        _ = ns ?? (e = -5).ToString();
        W(e % 3);
        int f = -5;
        _ = ns?.Substring(f = 1);
        W(f % 3);
        int g = 5;
        switch (o)
        {
            case -5:
                g = -5;
                goto case 1;
            case 1:
                W(g % 3);
                break;
        }

        int i = 5;
        do
        {
            W(i % 3);
            i -= 10;
        }
        while (i > -6);
        int j = 5;
        for (;; j -= 10)
        {
            if (j < 0)
                break;
        }

        W(j % 3);
        int k = 5;
        foreach (var x in new[]
        {
            1,
            2
        }

        )
        {
            W(k % 3);
            k = -5;
        }

        int[] arr =
        {
            5
        };
        int[] al = arr;
        al[0] = -5;
        W(arr[0] % 3);
        int[] a2 =
        {
            5
        };
        a2[^1] = -5;
        W(a2[0] % 3);
        int[] a3 =
        {
            5
        };
        a3.AsSpan()[0] = -5;
        W(a3[0] % 3);
        int[] a4 =
        {
            5
        };
        (a4[0], _) = (-5, 1);
        W(a4[0] % 3);
        int[] a5 =
        {
            5
        };
        a5.SetValue(-5, 0);
        W(a5[0] % 3);
        int[] a6 =
        {
            5
        };
        Out(out a6[0]);
        W(a6[0] % 3);
        int[] a7 =
        {
            5
        };
        foreach (ref int y in a7.AsSpan())
            y = -5;
        W(a7[0] % 3);
        int[] a8 =
        {
            5,
            1
        };
        a8[0] -= 10;
        W(a8.Select(x => x % 3).First());
        var l1 = new List<int>
        {
            5
        };
        l1.Insert(0, -5);
        W(l1[0] % 3);
        var l2 = new List<int>
        {
            5
        };
        l2.AddRange(new[] { -5 });
        W(l2[1] % 3);
        var l3 = new List<int>
        {
            5
        };
        Action<int> add = l3.Add;
        add(-5);
        W(l3[1] % 3);
        var l4 = new List<int>
        {
            5
        };
        l4[0]--;
        l4[0] *= -2;
        W(l4[0] % 3);
        List<int> l5 = [5, ..l1];
        W(l5[1] % 3);
        var l6 = new List<int>
        {
            5
        };
        l6 = l1;
        W(l6[0] % 3);
        var g2 = new int[1, 1];
        g2[0, 0] = -5;
        W(g2[0, 0] % 3);
        int[, ] g3 =
        {
            {
                -5
            }
        };
        W(g3[0, 0] % 3);
        foreach (var v in g3)
            W(v % 3);
        Console.WriteLine();
        object ob = -5;
        if (ob is int pv)
            W(pv % 3);
        int m = -5;
        if (m is not > 0)
            W(m % 3);
        if (!(m is> 0 and < 9))
            W(m % 3);
        if (m > 0 || o < 0)
            W(m % 3);
        if (m < (m = 5))
            W((m - 10) % 3);
        long lg = -5;
        if ((uint)lg > 0)
            W(lg % 3);
        int? ni = -5;
        if (ni < 0)
            W(ni % 3);
        uint u = 5;
        W((int)(u - 10) % 3);
        sbyte sb = 127;
        sb++;
        W(sb % 3);
        char ch = 'a';
        W((ch - 'f') % 3);
        W("a".IndexOf('b') % 3);
        W("a".CompareTo("b") % 3);
        W(Math.Min(5, o) % 3);
        W(Math.Clamp(o, -9, 9) % 3);
        W((o >> 1) % 2);
        W((o ^ 1) % 4);
        W(~5 % 4);
        W((int)Math.Floor(-Math.Sqrt(25)) % 3);
        W(new[] { 1 }.Sum(x => -5) % 3);
        W(new DateTime(2020, 1, 1).Subtract(new DateTime(2020, 1, 6)).Days % 3);
        W(TimeSpan.FromHours(-5).Hours % 3);
        W(new[] { 1, 2 }.Aggregate(-5, (s, x) => s % 3));
        W(new[] { 5 }.Select(x => -x).Select(x => x % 3).First());
        W(new[] { 5 }.Concat(new[] { -5 }).Select(x => x % 3).Last());
        W(new[] { 5 }.Skip(1).DefaultIfEmpty(-5).First() % 3);
        int lo = 3, hi = 8;
        if (lo <= hi)
        {
            hi = -2;
            W((hi - lo) / 2);
        }

        int n = -8;
        if (n % 2 == 0)
        {
            n--;
            W(n / 2);
        }

        int z = -8;
        while (z % 2 == 0 && z < -1)
        {
            W(z / 2);
            z = z / 2 - 1;
            W(z / 2);
        }

        string s1 = "abc";
        s1 = "";
        W((s1.Length - 1) / 2);
        int[] gr = new int[3];
        Array.Resize(ref gr, 0);
        W((gr.Length - 1) % 2);
        W((
            from x in new[] { 5 }let w = -x
            select w % 3).First());
    }
}
