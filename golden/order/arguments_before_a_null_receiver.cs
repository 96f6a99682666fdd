int Noted(int value)
{
    Console.Write($"{value} ");
    return value;
}

void Attempt(Action action)
{
    try
    {
        action();
        Console.WriteLine("done");
    }
    catch (NullReferenceException)
    {
        Console.WriteLine("null");
    }
    catch (IndexOutOfRangeException)
    {
        Console.WriteLine("outside");
    }
}

Till? till = null;
object? nothing = null;
int[] none = { };
Attempt(() => till!.Ring(Noted(1)));
Attempt(() => none[Noted(-1)] = Noted(2));
Attempt(() => Console.Write(till!.ToString()));
Attempt(() => Console.Write(nothing!.GetType()));
Attempt(() => new Till().Open());

partial class Till
{
    private int count;

    partial void OnOpened(int times);

    public void Ring(int cents) => count += cents;

    public void Open()
    {
        // A partial method without a body takes its arguments with it.
        OnOpened(count++);
        Console.Write($"{this} ");
    }

    public override string ToString() => $"till at {count}";
}
