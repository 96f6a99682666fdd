var holder = new Holder();
holder.Writable().Increment();
holder.ReadOnly().Increment();
holder.View.Increment();
Console.WriteLine(holder.View.Count);

struct Tally
{
    public int Count;
    public void Increment() => Count++;
}

class Holder
{
    Tally tally;
    public ref Tally Writable() => ref tally;
    public ref readonly Tally ReadOnly() => ref tally;
    public ref readonly Tally View => ref tally;
}
