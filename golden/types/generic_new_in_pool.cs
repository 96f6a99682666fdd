interface IResettable { void Reset(); }
class Bullet : IResettable
{
    static int made;
    public int Id = ++made, Range;
    public virtual void Reset() => Range = 10;
    public override string ToString() => $"{Id}@{Range}";
}
class Rocket : Bullet { public override void Reset() => Range = 99; }
class Pool<T> where T : IResettable, new()
{
    readonly Stack<T> free = new();
    public T Rent() { T item = free.Count > 0 ? free.Pop() : new T(); item.Reset(); return item; }
    public void Return(T item) => free.Push(item);
}
class RocketPool : Pool<Rocket> { }
class Program
{
    static TList Fill<TList, T>(int n) where TList : ICollection<T>, new() where T : new()
    {
        var list = new TList();
        while (n-- > 0) list.Add(new T());
        return list;
    }
    static void Main()
    {
        var pool = new Pool<Bullet>();
        pool.Return(new RocketPool().Rent());
        Console.WriteLine($"{pool.Rent()} {pool.Rent()}");
        Console.WriteLine(string.Join(" ", Fill<List<Rocket>, Rocket>(2)) + " " + Fill<HashSet<int>, int>(3).Count);
    }
}
