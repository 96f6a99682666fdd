static T Lookup<T>(Dictionary<string, T> table, string key, T fallback = default) =>
    table.TryGetValue(key, out T found) ? found : fallback;

Console.WriteLine(Lookup(new Dictionary<string, int>(), "a"));
Console.WriteLine(Lookup(new Dictionary<string, bool>(), "a"));
Console.WriteLine($"[{Lookup(new Dictionary<string, string>(), "a")}]");
Console.WriteLine($"{new Slot<int>().Value} {new Slot<bool>().Value} {new Slot<double>(2.5).Value}");
Console.WriteLine($"{new Node<int>().Item} {new Node<bool>().Item} {new Node<bool>().Or()}");
Console.WriteLine($"{new Cell<int>().Held} {new Cell<bool>().Held} {new Inner<bool>().Get()} {new Inner<int>().Get()}");

record Slot<T>(T Value = default);

class Node<T>
{
    public T Item;
    public Node(T item = default) { Item = item; }
    public T Or(T other = default) => other;
}

class Cell<T>(T held = default) { public T Held => held; }
class Inner<T> { public T Get() => new Node<T>().Item; }
