using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

class B
{
    public static int X = 1;
    static B()
    {
        Console.WriteLine("B");
    }

    public static void M()
    {
    }

    public static int Q => 2;

    public static event Action E;
}

class D : B
{
    static D()
    {
        Console.WriteLine("D");
    }

    public static int Y { get; set; } = 5;

    public class N
    {
        public static int Z = 3;
        public static int Get() => Y;
    }
}

struct S
{
    public static int C;
    static S()
    {
        Console.WriteLine("S");
    }

    public int F;
    public void I()
    {
        Console.WriteLine("inst");
    }

    public static S operator +(S a, S b) => a;
}

class Quiet
{
    public static readonly int T;
    static Quiet()
    {
        T = Other.N * 2;
        Other.N++;
    }
}

class Other
{
    public static int N = 1;
}

static class Ext
{
    static Ext()
    {
        Console.WriteLine("Ext");
    }

    public static int Tw(this int x) => x * 2;
}

class P
{
    static P()
    {
        Console.WriteLine("P");
    }

    static int f = Say();
    static int Say()
    {
        Console.WriteLine("f");
        return 0;
    }

    static void Main()
    {
        Console.WriteLine("main");
        Console.WriteLine(D.X);
        Console.WriteLine(D.N.Z);
        Console.WriteLine(D.N.Get());
        var s = new S();
        s.F = 1;
        Console.WriteLine("mid");
        s.I();
        Other.N = 5;
        Console.WriteLine(Quiet.T + " " + Other.N);
        Console.WriteLine("x");
        Console.WriteLine(2.Tw());
    }
}
