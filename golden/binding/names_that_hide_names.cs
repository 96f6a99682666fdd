using static Shapes.Geometry;
using Point = (int X, int Y);
using Table = System.Collections.Generic.Dictionary<string, int>;

Point corner = (3, 4);
Table ages = new() { ["Ada"] = 36 };
Console.WriteLine($"{Square(corner.X) + Square(corner.Y)} {Sides} {ages["Ada"]}");
var pen = new Pen();
Console.WriteLine(pen.Describe() + " " + Pen.Default);
Console.WriteLine(new Derived().Name + " " + ((Base)new Derived()).Name + " " + Derived.Kind.Label);
Console.WriteLine(Shapes.Inner.Caller.Which() + ", " + 1.Which());

enum Color { Red, Green }

class Pen
{
    public static Color Default => Color.Green;
    public Color Color { get; } = Color.Red;
    public string Describe() => Color == Color.Red ? Color.ToString() : "other";
}

class Base
{
    public string Name = "field";
    public static string Kind() => "method";
}

class Derived : Base
{
    public new string Name => "property";
    public new static class Kind { public const string Label = "type"; }
}

static class Outer { public static string Which(this int n) => "outer"; }

namespace Shapes
{
    static class Geometry
    {
        public const int Sides = 4;
        public static int Square(int n) => n * n;
    }

    namespace Inner
    {
        static class Nearer { public static string Which(this object item) => "nearer"; }
        static class Caller { public static string Which() => 1.Which(); }
    }
}
