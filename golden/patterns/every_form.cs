using System;
using System.Collections.Generic;

abstract record Shape;
record Circle(double Radius) : Shape;
record Box(double Width, double Height) : Shape;

class Order
{
    public string Country { get; init; }
    public Shape Parcel { get; init; }
    public int? Weight { get; init; }
    public void Deconstruct(out string country, out int? weight) => (country, weight) = (Country, Weight);
}

class Program
{
    static double Area(Shape shape) => shape switch
    {
        Circle c => 3 * c.Radius * c.Radius,
        Box(var side, var other) when side == other => -side,
        Box { Width: var width, Height: var height } => width * height,
        _ => throw new ArgumentException("unknown"),
    };

    static string Grade(int score) => score switch
    {
        < 0 or > 100 => "invalid",
        >= 90 => "A",
        >= 70 and < 90 => "B",
        _ => "C",
    };

    static string Describe(object value) => value switch
    {
        null => "nothing",
        0 => "zero",
        true => "yes",
        "" => "empty",
        int n when n < 0 => "negative",
        string { Length: > 3 } text => text.ToUpper(),
        int[] and [var only] => $"just {only}",
        _ => "something",
    };

    static string Ends(List<int> items) => items switch
    {
        [] => "none",
        [var one] => $"one {one}",
        [1, .., var last] => $"from one to {last}",
        [_, .. var rest] => $"{rest.Count} more",
    };

    static int Fee(Order order) => order switch
    {
        { Country: "NL" or "BE", Weight: < 10 } => 1,
        { Parcel: Circle { Radius: > 1 } round } => (int)round.Radius,
        (var country, null) => country.Length,
        not null => 9,
        _ => 0,
    };

    static string Quadrant(int x, int y) => (x, y) switch
    {
        (0, 0) => "origin",
        (> 0, > 0) => "first",
        (_, 0) or (0, _) => "axis",
        var (a, b) => $"{a * b}",
    };

    static void Main()
    {
        Console.WriteLine($"{Area(new Circle(1))} {Area(new Box(2, 2))} {Area(new Box(2, 3))}");
        Console.WriteLine($"{Grade(-1)} {Grade(95)} {Grade(70)} {Grade(3)}");
        foreach (object value in new object[] { null, 0, 0.0, false, true, "", -4, "long", new[] { 7 } })
            Console.WriteLine(Describe(value));
        Console.WriteLine($"{Ends([])}, {Ends([5])}, {Ends([1, 2, 3])}, {Ends([4, 5, 6])}");
        Console.WriteLine(Fee(new Order { Country = "BE", Weight = 2 }));
        Console.WriteLine(Fee(new Order { Country = "BE", Parcel = new Circle(4) }));
        Console.WriteLine(Fee(new Order { Country = "USA" }) + Fee(new Order { Weight = 1 }) + Fee(null));
        Console.WriteLine($"{Quadrant(0, 0)} {Quadrant(1, 1)} {Quadrant(0, 4)} {Quadrant(-2, 3)}");

        Shape shape = new Circle(2);
        if (shape is Circle before)
        {
            shape = new Box(1, 1);
            Console.WriteLine(before.Radius);
        }
        if (shape is not Circle { Radius: 2 } && "level" is [var head, .., var tail])
            Console.WriteLine(head == tail);
    }
}
