using System;
using System.Collections.Generic;
using System.Linq;

class A
{
    public static int X = Log("A.X");
    public static int Log(string s)
    {
        Console.WriteLine(s);
        return 1;
    }
}

class Ids
{
    static int next;
    public static int Take() => ++next;
}

class First
{
    public static int Id = Ids.Take();
}

class Second
{
    public static int Id = Ids.Take();
}

class Bad
{
    public static int V = int.Parse("1");
    public static int Ok() => 1;
}

class Cfg
{
    public static int Size = 2;
}

class Buf
{
    public static int[] Data = new int[Cfg.Size];
}

class Clock
{
    public static readonly List<string> Names = new()
    {
        "a"
    };
}

class Snap
{
    public static int N = Clock.Names.Count;
}

class Inst
{
    public static Inst Def = new Inst("d");
    public static int Made;
    string n;
    public Inst(string n)
    {
        this.n = n;
        Made++;
    }
}

class Cnt
{
    public static int Made;
    public Cnt()
    {
        Made++;
    }
}

class Pre
{
    public static Cnt One = new Cnt();
}

class Base
{
    protected int v = 1;
    public Base()
    {
        Init();
    }

    protected virtual void Init()
    {
        v = 2;
    }
}

class Der : Base
{
    int w;
    List<int> l = new()
    {
        1
    };
    public Der()
    {
        w += 10;
    }

    protected override void Init()
    {
        w = 5;
        l.Add(2);
    }

    public override string ToString() => $"{v} {w} {l.Count}";
}

class Prim(int a, string b)
{
    public int Twice = a * 2;
    public Prim() : this(1, "d")
    {
        Twice++;
    }

    public int Next() => ++a;
    public Func<int> F { get; } = () => a;
    public string B => b;
}

class Kid(int a) : Prim(a + 1, "k")
{
    public int Own => a;
}

class Early
{
    int a, b;
    public Early(bool q)
    {
        if (q)
            return;
        a = 1;
        b = Get();
    }

    int Get() => b + a;
    public override string ToString() => $"{a}{b}";
}

class Ro
{
    public int P { get; }
    public virtual int Q { get; }

    public Ro()
    {
        P = 1;
        P++;
        Q = 3;
    }
}

class Ro2 : Ro
{
    public override int Q => base.Q + 1;
}

class P
{
    static void Main()
    {
        Console.WriteLine("start");
        A.Log("call");
        Console.WriteLine(A.X);
        Console.WriteLine($"{Second.Id} {First.Id}");
        Console.WriteLine(Bad.Ok());
        Cfg.Size = 5;
        Console.WriteLine(Buf.Data.Length);
        var alias = Clock.Names;
        alias.Add("b");
        Console.WriteLine(Snap.N);
        Console.WriteLine(Inst.Made);
        Console.WriteLine(Cnt.Made);
        _ = Pre.One;
        Console.WriteLine(Cnt.Made);
        Console.WriteLine(new Der());
        var p = new Prim();
        p.Next();
        Console.WriteLine($"{p.Twice} {p.F()} {p.B}");
        var k = new Kid(1);
        Console.WriteLine($"{k.Next()} {k.Own}");
        Console.WriteLine($"{new Early(true)} {new Early(false)} {new Ro2().Q} {new Ro().P}");
    }
}
