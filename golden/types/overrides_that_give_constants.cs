using System;
using System.Linq;

abstract class Animal
{
    public abstract string Sound { get; }
    public virtual int Legs => 4;
    public virtual string Kind => "animal";

    public override string ToString() => $"{Sound} {Legs} {Kind}";
}

class Dog : Animal
{
    const string Bark = "Woof";
    public override string Sound => Bark;
    public override string Kind => "dog";
}

class Pup : Dog
{
    public override string Kind => "small " + base.Kind;
}

class Bird : Animal
{
    public override string Sound => "Tweet";

    public override int Legs
    {
        get
        {
            return 2;
        }
    }
}

class Cat : Animal
{
    public override string Sound { get; } = "Meow";
}

abstract record Tok
{
    public abstract string Text { get; }
    public abstract int Prec { get; }
}

record Num(string Text) : Tok
{
    public override string Text { get; } = Text;
    public override int Prec => 0;
}

record Plus : Tok
{
    public override string Text => "+";
    public override int Prec => 1;
}

interface IHas
{
    string Name { get; }

    int Cost { get; }
}

record A(string Name) : IHas
{
    public int Cost => 3;
}

class B : IHas
{
    public string Name => "b";
    public int Cost { get; set; } = 4;
}

class P
{
    static void Main()
    {
        foreach (var a in new Animal[]
        {
            new Dog(),
            new Pup(),
            new Bird(),
            new Cat()
        }

        )
            Console.WriteLine(a);
        Tok[] t =
        {
            new Num("1"),
            new Plus()
        };
        Console.WriteLine(string.Join(" ", t.Select(x => x.Text + x.Prec + x)));
        foreach (IHas h in new IHas[]
        {
            new A("a"),
            new B()
        }

        )
            Console.WriteLine(h.Name + h.Cost);
    }
}
