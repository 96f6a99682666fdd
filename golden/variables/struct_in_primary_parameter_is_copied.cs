var first = new Meter(new Count());
var second = first;
second.Bump();
Console.WriteLine($"{first.Value} {second.Value}");

Func<object> make = Reading.Zero;
Console.WriteLine(make());

struct Count { public int N; public void Step() => N++; }

struct Meter(Count count)
{
    public void Bump() => count.Step();
    public int Value => count.N;
}

record Reading(int Value) { public static Reading Zero() => new(0); }
