readonly struct Stride(int start, int end, int step)
{
    public Cursor GetEnumerator() => new Cursor(start - step, end, step);

    public struct Cursor(int at, int end, int step)
    {
        public int Current => at;
        public bool MoveNext() => (at += step) < end;
    }
}

class Program
{
    static int Drain(Stride.Cursor cursor)
    {
        int count = 0;
        while (cursor.MoveNext()) count++;
        return count;
    }

    static void Main()
    {
        var stride = new Stride(1, 10, 3);
        foreach (int a in stride)
            foreach (int b in stride)
                Console.Write($"{a}{b} ");
        Console.WriteLine();
        var first = stride.GetEnumerator();
        first.MoveNext();
        var saved = first;
        first.MoveNext();
        Console.WriteLine($"{first.Current} {saved.Current} {Drain(saved)} {Drain(saved)} {Drain(first)}");
    }
}
