using System;
using System.Collections.Generic;
using System.Linq;

interface IC
{
    int N { get; set; }

    void Inc();
}

struct C : IC
{
    public int N { get; set; }

    public void Inc() => N++;
    public C Next()
    {
        N++;
        return this;
    }

    public readonly int Peek()
    {
        return N;
    }

    public int this[int i] { get => N + i; set => N = value; }

    public override string ToString() => "C" + N;
    public static C operator +(C a, int n)
    {
        a.N += n;
        return a;
    }

    public static C operator ++(C a)
    {
        a.N++;
        return a;
    }

    public static readonly C One = new C
    {
        N = 1
    };
}

struct W
{
    public C In;
    public C Prop { get; set; }

    public List<int> L;
    public void Bump()
    {
        In.Inc();
    }
}

class H<T>
{
    public T V;
    public T Get() => V;
    public H(T v)
    {
        V = v;
    }
}

record struct RS(int A)
{
    public void Up() => A++;
}

record Holder(C Val);
struct E
{
    int i;
    public int Current => i;

    public bool MoveNext() => ++i < 3;
}

class Seq
{
    public E GetEnumerator() => new E();
}

class P
{
    static C sf;
    static C Pass(C c) => c;
    static IEnumerable<int> It(C c)
    {
        c.Inc();
        yield return c.N;
    }

    static void Change(C c)
    {
        sf.N = 50;
        Console.WriteLine(c.N);
    }

    static void Main()
    {
        var a = new C();
        var b = a.Next();
        b.Inc();
        Console.WriteLine($"{a} {b} {a + 5} {a}");
        var c = a++;
        Console.WriteLine($"{c} {a}");
        var one = C.One;
        one.Inc();
        C.One.Inc();
        Console.WriteLine(C.One);
        var w = new W();
        var w2 = w;
        w.Bump();
        w.Prop.Inc();
        Console.WriteLine($"{w.In} {w2.In} {w.Prop}");
        var h = new H<C>(a);
        a.Inc();
        h.Get().Inc();
        Console.WriteLine(h.V);
        h.V.Inc();
        Console.WriteLine(h.V + " " + new H<string>("s").Get());
        var d = new Dictionary<string, C>
        {
            ["k"] = a
        };
        a[0] = 9;
        d["k"].Inc();
        d.TryGetValue("k", out var got);
        got.Inc();
        Console.WriteLine($"{d["k"]} {got}");
        var arr = new C[2];
        arr[0].Inc();
        var g = new C[2, 2];
        g[0, 1].N = 3;
        var cp = arr.ToArray();
        cp[0].Inc();
        var f = arr.First();
        f.Inc();
        Console.WriteLine($"{arr[0]} {arr[1]} {g[0, 0]} {g[1, 1]} {cp[0]}");
        var e = It(a);
        a.N = 100;
        Console.WriteLine(e.First() + " " + e.First());
        Func<int> fn = () => a.N;
        a.Inc();
        Console.WriteLine(fn());
        Change(sf);
        var r = new RS(1);
        var r2 = r;
        r.Up();
        var r3 = r with
        {
        };
        r3.Up();
        Console.WriteLine($"{r} {r2} {r3}");
        var ho = new Holder(a);
        a.Inc();
        ho.Val.Inc();
        var(v, _) = (ho.Val, 1);
        v.Inc();
        Console.WriteLine(ho);
        IC i = a;
        i.N = 1;
        object o = a;
        a.Inc();
        Console.WriteLine($"{a} {i} {o}");
        C? n = a;
        n?.Inc();
        n.Value.Inc();
        var m = n ?? a;
        m.Inc();
        Console.WriteLine(n);
        foreach (var x in new Seq())
            Console.Write(x);
        var l = Enumerable.Repeat(a, 2).ToList();
        var t = l[0];
        t.N = 0;
        l[0] = t;
        Console.WriteLine(l[1]);
        var q = new Queue<C>();
        q.Enqueue(a);
        a.N = 7;
        var pk = q.Peek();
        pk.Inc();
        Console.WriteLine(q.Dequeue());
        var sel = arr.Select(z =>
        {
            z.N += 10;
            return z;
        }).ToList();
        Console.WriteLine($"{sel[0]} {arr[0]}");
        C s1 = new C
        {
            N = 1
        }, s2 = new C
        {
            N = 2
        };
        (s1, s2) = (s2, s1);
        s1.Inc();
        var an = new
        {
            s1
        };
        s1.Inc();
        Console.WriteLine($"{s1} {s2} {an.s1}");
        ref C rc = ref arr[1];
        rc.Inc();
        rc = s1;
        rc.Inc();
        Console.WriteLine($"{arr[1]} {s1}");
        var pp = Pass(s2);
        pp.Inc();
        Console.WriteLine(s2);
        Console.WriteLine(string.Format("{0} {1}", s2, s2.Next()));
        l.ForEach(z => z.Inc());
        Console.WriteLine(l[0]);
    }
}
