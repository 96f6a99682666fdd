using System;
using System.Text;

class Shape { public string Name = "shape"; }
class Circle : Shape { public int Radius = 2; }
class Ring : Shape { public int Radius = 3; }
class Square : Shape { public int Side = 4; }

static class Program
{
    static void Label(object label) => Console.WriteLine($"<{label}>");
    static void Measure(object size) => Console.WriteLine($"<{size}>");
    static bool IsRed(object tag) => (tag as string) == "red";
    static bool IsLetter(object tag) => (tag as string) == "r";

    static int Side<T>(T a, T b) where T : IComparable<T>
    {
        int order = a.CompareTo(b);
        if (order < 0) return 1;
        if (order > 0) return 2;
        return 0;
    }

    static int Moved(int a, int b)
    {
        int order = a.CompareTo(b);
        if (order < 0) a += 10;
        if (order > 0) return -a;
        return a;
    }

    // Only a square has a side, so Python fails by itself. A ring has a radius too.
    static int SideOf(Shape shape) => ((Square)shape).Side;
    static int RadiusOf(Shape shape) => ((Circle)shape).Radius;

    static void Main()
    {
        Label("text");
        Label(7);
        Measure(7);
        Measure(2.0);
        Console.WriteLine($"{IsRed("red")} {IsRed(1)} {IsLetter("r")} {IsLetter('r')}");
        Console.WriteLine($"{Side(1, 2)} {Side(2, 1)} {Side(2, 2)} {Moved(1, 2)}");

        Shape[] shapes = { new Square(), new Circle(), new Ring() };
        Console.WriteLine(SideOf(shapes[0]) + RadiusOf(shapes[1]));
        object sure = shapes[1];
        Console.WriteLine(((Shape)sure).Name + (sure as Shape).Name);
        if (sure is Circle) Console.WriteLine(((Circle)sure).Radius);

        string street = "Straße", plain = "lane " + shapes.Length;
        Console.WriteLine($"{street.ToUpper()} {plain.Trim().ToUpper()}");
        Console.WriteLine(new StringBuilder("a").Append(street[4]).ToString().ToUpper());
        string typed = Console.ReadLine() ?? "nothing";
        Console.WriteLine($"{typed} {plain.Length}");
    }
}
