using System;
using System.Collections.Generic;

// Never changed in place, so it is never copied.
struct Size
{
    public int Width, Height;

    public Size(int width, int height)
    {
        Width = width;
        Height = height;
    }
}

struct Point
{
    public int X, Y;

    public void Move(int dx) => X += dx;
    public void Reset() => this = default;
}

struct Box
{
    public Point Corner;
    public Size Size;
}

class Sprite
{
    public readonly Point Anchor;
    public Point Position { get; set; }
    public Box Bounds;
}

class Program
{
    static int Sum(Point point) => point.X + point.Y;

    static Point Moved(Point point)
    {
        point.Move(5);
        return point;
    }

    static void Nudge(in Point point) => point.Move(1);

    static void Main()
    {
        var start = new Point { X = 1, Y = 2 };
        Point moved = Moved(start);
        Nudge(start);
        Console.WriteLine($"{Sum(start)} {Sum(moved)}");

        var box = new Box { Corner = start, Size = new Size(3, 4) };
        Box other = box;
        other.Corner.Move(10);
        start.Reset();
        Console.WriteLine($"{box.Corner.X} {other.Corner.X} {start.X} {other.Size.Width}");

        var sprite = new Sprite { Position = moved };
        sprite.Anchor.Move(1);
        sprite.Position.Move(1);
        sprite.Bounds.Corner.Move(1);
        Console.WriteLine($"{sprite.Anchor.X} {sprite.Position.X} {sprite.Bounds.Corner.X}");

        Point? maybe = moved;
        moved.Y = 9;
        var pair = (Where: moved, Count: 1);
        var twin = pair;
        twin.Where.X = 70;
        Console.WriteLine($"{maybe.Value.Y} {pair.Where.X} {twin.Where.X}");

        var points = new List<Point> { moved };
        foreach (Point point in points)
        {
            point.Move(100);
            Console.WriteLine($"{point.X} {points[0].X}");
        }
    }
}
