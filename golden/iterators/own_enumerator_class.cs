using System.Collections;

IEnumerable<int> evens = new Evens();
foreach (int n in evens)
    Console.WriteLine(n);
using (IEnumerator<int> cursor = evens.GetEnumerator())
{
    cursor.MoveNext();
    Console.WriteLine(cursor.Current);
}

class Evens : IEnumerable<int>
{
    public IEnumerator<int> GetEnumerator() => new EvenEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

class EvenEnumerator : IEnumerator<int>
{
    public int Current { get; private set; }
    object IEnumerator.Current => Current;
    public bool MoveNext() => (Current += 2) < 6;
    public void Reset() => Current = 0;
    public void Dispose() => Console.WriteLine("disposed");
}
