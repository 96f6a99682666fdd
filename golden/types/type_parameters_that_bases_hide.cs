Console.WriteLine(new Batch<int>().Kind);
Console.WriteLine(new Shelf<int>.Slot<string> { Item = "jar" }.Item);

class Holder<T> { public string Kind => "holder"; }
class Ranked<T> : Holder<IComparable<T>> { }
class Batch<T> : Ranked<T[]> { }

class Shelf<T>
{
    public class Slot<T> { public T Item; }
}
