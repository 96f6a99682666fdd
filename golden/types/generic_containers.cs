using System;
using System.Collections.Generic;

abstract class Entity
{
    public int Id { get; set; }
}

class Customer : Entity
{
    public string Name { get; set; }
}

interface IRepository<T> where T : Entity
{
    T Add(T item);
    T Find(int id);
}

class Repository<T> : IRepository<T> where T : Entity
{
    private readonly Dictionary<int, T> items = new();

    public T Add(T item)
    {
        item.Id = items.Count + 1;
        return items[item.Id] = item;
    }

    public T Find(int id) => items.TryGetValue(id, out T item) ? item : default;
}

class Chain<T>
{
    private class Node
    {
        public T Value;
        public Node Next;
    }

    private Node head;

    public void Push(T value) => head = new Node { Value = value, Next = head };

    public T PeekOrDefault() => head == null ? default : head.Value;
}

readonly struct Option<T>
{
    private readonly T value;

    private Option(T value)
    {
        this.value = value;
        HasValue = true;
    }

    public bool HasValue { get; }
    public static Option<T> None => default;
    public static Option<T> Some(T value) => new(value);

    public Option<TResult> Map<TResult>(Func<T, TResult> map) =>
        HasValue ? Option<TResult>.Some(map(value)) : Option<TResult>.None;

    public override string ToString() => HasValue ? $"Some({value})" : "None";
}

class Program
{
    static T Largest<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) >= 0 ? a : b;

    static void Main()
    {
        IRepository<Customer> customers = new Repository<Customer>();
        customers.Add(new Customer { Name = "Lea" });
        Console.WriteLine($"{customers.Find(1).Name} {customers.Find(2) == null}");

        var numbers = new Chain<int>();
        var words = new Chain<string>();
        Console.WriteLine($"{numbers.PeekOrDefault()} [{words.PeekOrDefault()}]");
        words.Push("top");
        Console.WriteLine($"{words.PeekOrDefault()} {Largest(3, 8)} {Largest("pear", "fig")}");
        Console.WriteLine($"{Option<int>.Some(2).Map(n => "#" + n)} {Option<int>.None.Map(n => n * 0.5)}");
    }
}
