using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

class T
{
    public static int L(string s)
    {
        Console.Write(s + " ");
        return s.Length;
    }
}

class Pt
{
    public int X { get; set; } = T.L("ix");
    public int Y { get; set; } = T.L("iy");
    public List<int> Items { get; } = new()
    {
        T.L("il")
    };
}

record R(int A)
{
    public int B { get; init; } = T.L("rb");
}

struct S
{
    public int A = T.L("sa");
    public int B;
    public S()
    {
    }

    public S(int b)
    {
        B = b;
    }

    public S(string s) : this(s.Length)
    {
    }
}

struct Z
{
    public int A;
    public int B;
    public Z(int a) : this()
    {
        A = a;
    }
}

class Bag : IEnumerable
{
    public void Add(int a) => T.L("add" + a);
    public void Add(string k, int v) => T.L(k + v);
    public IEnumerator GetEnumerator()
    {
        yield break;
    }
}

class Ord
{
    int a, b;
    public int A
    {
        get => a;
        set
        {
            T.L("setA");
            a = value;
        }
    }

    public int B
    {
        get => b;
        init
        {
            T.L("setB");
            b = value;
        }
    }
}

class P
{
    static void Main()
    {
        var p = new Pt
        {
            Y = T.L("y"),
            X = T.L("x")
        };
        Console.WriteLine(p.X);
        var r = new R(T.L("a"))
        {
            B = T.L("bbb")
        };
        Console.WriteLine(r with { A = T.L("w") });
        Console.WriteLine(r with { B = T.L("1"), A = T.L("2") });
        Console.WriteLine($"{new S { B = 2 }.A} {new S("abc").A} {new Z(1).B}");
        var bag = new Bag
        {
            1,
            {
                "k",
                2
            }
        };
        var o = new Ord
        {
            B = T.L("b"),
            A = T.L("a")
        };
        Console.WriteLine();
        Pt q = new Pt
        {
            X = 1
        };
        q = new Pt
        {
            X = q.X + 1,
            Y = q.X
        };
        Console.WriteLine(q.X + " " + q.Y);
        var z = new Z
        {
            A = 1
        };
        z = new Z
        {
            A = 5,
            B = z.A
        };
        Console.WriteLine(z.B);
    }
}
