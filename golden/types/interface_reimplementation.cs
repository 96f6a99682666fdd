using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

interface I
{
    string M();
    string P { get; }

    int this[int i] { get; }

    event Action E;
}

class A : I
{
    public string M() => "A";
    public virtual string P => "pa";

    public int this[int i] => i;
    public event Action E;
    public void Fire() => E?.Invoke();
}

class B : A
{
    public new string M() => "B";
    public override string P => "pb" + 1;

    public new int this[int i] => -i;
}

class C : B, I
{
    public new string M() => "C";
    Action a;
    event Action I.E
    {
        add
        {
            a += value;
        }

        remove
        {
        }
    }

    public void Fire2() => a();
}

abstract class Ab : I
{
    public abstract string M();
    public abstract string P { get; }

    public abstract int this[int i] { get; }

    public abstract event Action E;
}

class Co : Ab
{
    public override string M() => "Co";
    public override string P { get; } = "pc";

    public override int this[int i] => 7;
    public override event Action E;
}

interface IL
{
    string W() => "L";
}

interface IR : IL
{
    string IL.W() => "R";
}

interface IN : IL
{
    new string W() => "N";
}

class X : IR, IN
{
}

struct SX : IL
{
}

class P
{
    static void Main()
    {
        foreach (I i in new I[]
        {
            new A(),
            new B(),
            new C(),
            new Co()
        }

        )
        {
            i.E += () => Console.WriteLine("ev");
            Console.WriteLine(i.M() + i.P + i[2]);
        }

        var c = new C();
        ((I)c).E += () => Console.WriteLine("c");
        c.Fire();
        c.Fire2();
        Console.WriteLine(((A)c).M() + ((B)c).M() + c.M() + c[1] + ((A)c)[1]);
        Console.WriteLine(((IL)new X()).W() + ((IN)new X()).W() + ((IL)new SX()).W());
    }
}
