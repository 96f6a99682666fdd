foreach (int n in new Countdown(3))
{
    if (n == 1) break;
    Console.WriteLine(n);
}
foreach (int n in 2)
    Console.WriteLine(n);

class Countdown(int start)
{
    public Stepper GetEnumerator() => new Stepper(start);
}

class Stepper(int start) : IDisposable
{
    public int Current { get; private set; } = start + 1;
    public bool MoveNext() => --Current > 0;
    public void Dispose() => Console.WriteLine("disposed");
}

static class Counting
{
    public static IEnumerator<int> GetEnumerator(this int count)
    {
        for (int i = 0; i < count; i++) yield return i;
    }
}
