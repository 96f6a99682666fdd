using System.Collections;

class LegacyCursor(params object[] cells)
{
    private int at = -1;
    public bool Advance() => ++at < cells.Length;
    public object Cell => cells[at];
    public void Rewind() { at = -1; Console.WriteLine("rewound"); }
}

class Rows<T>(LegacyCursor cursor) : IEnumerable<T>
{
    public int Skipped { get; private set; }
    public IEnumerator<T> GetEnumerator() => new Enumerator(this, cursor);
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private sealed class Enumerator(Rows<T> owner, LegacyCursor cursor) : IEnumerator<T>
    {
        public T Current { get; private set; } = default!;
        object? IEnumerator.Current => Current;
        public bool MoveNext()
        {
            for (; cursor.Advance(); owner.Skipped++)
                if (cursor.Cell is T match) { Current = match; return true; }
            return false;
        }
        public void Reset() => cursor.Rewind();
        public void Dispose() => Reset();
    }
}

class Program
{
    static void Main()
    {
        var cursor = new LegacyCursor("id", 4, 2.5, true, 9, "end");
        var numbers = new Rows<int>(cursor);
        Console.WriteLine($"{numbers.Sum()} {numbers.Skipped}");
        Console.WriteLine(new Rows<double>(cursor).First());
        foreach (object word in (IEnumerable)new Rows<string>(cursor)) Console.WriteLine(word);
    }
}
