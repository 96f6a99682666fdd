struct Meter
{
    public int Ticks;
    public int Tick() => ++Ticks;
    public readonly int Preview() { Tick(); return Ticks; }
}

struct Panel { public Meter Inner; }

class Station
{
    public readonly Meter Sealed;
    public Meter Open;
    public readonly Panel Nested;
    public readonly Meter[] Row = new Meter[1];
    public Meter Property { get; set; }
    public static readonly Meter Shared;

    static Station() { Shared.Tick(); }

    public Station() { Sealed.Tick(); Nested.Inner.Tick(); Property.Tick(); }

    public void TickAll() =>
        Console.WriteLine($"{Sealed.Tick()} {Open.Tick()} {Nested.Inner.Tick()} {Row[0].Tick()} {Property.Tick()} {Shared.Tick()}");
}

class Program
{
    static void Main()
    {
        var station = new Station();
        for (int i = 0; i < 3; i++) station.TickAll();
        Console.WriteLine(station.Open.Preview() + " " + station.Open.Ticks);
        Meter? maybe = station.Open;
        maybe.Value.Tick();
        maybe?.Tick();
        Console.WriteLine(maybe.Value.Ticks);
    }
}
