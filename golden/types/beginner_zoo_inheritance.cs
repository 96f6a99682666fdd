using System;
using System.Collections.Generic;

interface ISwim { void Move(); }
interface IFly { void Move(); int Altitude { get; set; } }

abstract class Animal
{
    public static int Count { get; private set; }
    protected string name;
    static Animal() { Console.WriteLine("The zoo opens"); }
    protected Animal() : this("Nameless") { Console.WriteLine("  (no name given)"); }
    protected Animal(string name)
    {
        this.name = name;
        Count++;
        Console.WriteLine($"New {GetType().Name} with {Legs} legs");
    }
    public virtual int Legs => 4;
    public abstract string Sound();
    public void Sleep() { Console.WriteLine(name + " sleeps"); }
    public virtual void Eat() { Console.WriteLine(name + " eats"); }
    public void Eat(string food, int times = 1) { Console.WriteLine($"{name} eats {food} x{times}"); }
    public void Eat(double kilos) { Console.WriteLine($"{name} eats {kilos} kg"); }
}

class Dog : Animal
{
    public Dog() { }
    public Dog(string name) : base(name) { }
    public override string Sound() => "Woof";
    public new void Sleep() { Console.WriteLine(name + " sleeps with one eye open"); }
    public override void Eat() { base.Eat(); Console.WriteLine("...and wants more"); }
}

sealed class Puppy : Dog
{
    public override string Sound() => base.Sound().ToLower() + "!";
}

class Duck : Animal, ISwim, IFly
{
    public Duck(string n) : base(n) { }
    public int Altitude { get; set; } = 10;
    public override int Legs => 2;
    public override string Sound() => "Quack";
    void ISwim.Move() { Console.WriteLine(name + " paddles"); }
    void IFly.Move() { Console.WriteLine(name + " flies at " + Altitude); }
}

class Program
{
    static void Main()
    {
        Console.WriteLine("Start");
        var zoo = new List<Animal> { new Dog("Rex"), new Puppy(), new Duck("Della") };
        foreach (var a in zoo)
        {
            Console.WriteLine(a + " (a kind of " + a.GetType().BaseType.Name + ") says " + a.Sound());
            a.Sleep();
            (a as Dog)?.Sleep();
            a.Eat();
            if (a is IFly f) { f.Altitude *= 3; f.Move(); ((ISwim)a).Move(); }
            if (a.GetType() == typeof(Dog)) a.Eat(times: 2, food: "bones"); else a.Eat(1);
        }
        Console.WriteLine(Animal.Count + " animals in " + zoo);
    }
}
