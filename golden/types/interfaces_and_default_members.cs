using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

interface INamed
{
    string Name { get; }
    string Greeting() => $"I am {Name}";
}

interface IShape : INamed
{
    double Area { get; }
    string INamed.Greeting() => $"{Name} of {Area}";
}

interface IParsed<TSelf> where TSelf : IParsed<TSelf>
{
    static abstract TSelf Parse(string text);
}

record Square(double Side) : INamed, IShape, IParsed<Square>
{
    public string Name => "square";
    public double Area => Side * Side;
    public static Square Parse(string text) => new(double.Parse(text));
}

class Person : INamed
{
    public string Name { get; set; } = "Ann";

    // Not public, so the interface keeps its own.
    internal string Greeting(int times) => string.Concat(Enumerable.Repeat("hi", times));
}

class Countdown(int start) : IEnumerable<int>, IDisposable
{
    private Action finished;

    public event Action Finished
    {
        add { Console.WriteLine("subscribed"); finished += value; }
        remove => finished -= value;
    }

    public IEnumerator<int> GetEnumerator()
    {
        for (int i = start; i > 0; i--)
            yield return i;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void IDisposable.Dispose() => finished?.Invoke();
}

class Program
{
    static T Read<T>(string text) where T : IParsed<T> => T.Parse(text);

    static void Main()
    {
        foreach (INamed named in new INamed[] { Read<Square>("3"), new Person() })
            Console.WriteLine(named.Greeting());
        Console.WriteLine(new Person().Greeting(2));

        using var countdown = new Countdown(3);
        countdown.Finished += () => Console.WriteLine("lift-off");
        Console.WriteLine(string.Join(" ", countdown.Select(n => n * 10)));
    }
}
