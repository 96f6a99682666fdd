using System;
using System.Collections.Generic;

readonly struct Vector : IEquatable<Vector>
{
    public double X { get; }
    public double Y { get; }

    public Vector(double x, double y)
    {
        X = x;
        Y = y;
    }

    public static Vector Zero => new Vector(0, 0);

    public static Vector operator +(Vector a, Vector b) => new Vector(a.X + b.X, a.Y + b.Y);
    public static Vector operator -(Vector a) => new Vector(-a.X, -a.Y);
    public static Vector operator *(Vector a, double factor) => new Vector(a.X * factor, a.Y * factor);
    public static Vector operator *(double factor, Vector a) => a * factor;
    public static double operator *(Vector a, Vector b) => a.X * b.X + a.Y * b.Y;
    public static bool operator ==(Vector a, Vector b) => a.Equals(b);
    public static bool operator !=(Vector a, Vector b) => !(a == b);
    public static implicit operator Vector(double both) => new Vector(both, both);
    public static explicit operator double(Vector a) => Math.Sqrt(a * a);

    public bool Equals(Vector other) => X == other.X && Y == other.Y;
    public override bool Equals(object obj) => obj is Vector other && Equals(other);
    public override int GetHashCode() => HashCode.Combine(X, Y);
    public override string ToString() => $"({X}, {Y})";
}

class Version2 : IComparable<Version2>
{
    public int Major, Minor;

    public Version2(int major, int minor) => (Major, Minor) = (major, minor);

    public int CompareTo(Version2 other) =>
        Major != other.Major ? Major.CompareTo(other.Major) : Minor.CompareTo(other.Minor);

    public static bool operator <(Version2 a, Version2 b) => a.CompareTo(b) < 0;
    public static bool operator >(Version2 a, Version2 b) => a.CompareTo(b) > 0;
    public static Version2 operator ++(Version2 v) => new Version2(v.Major, v.Minor + 1);

    // It takes null, so it cannot be a method of its left operand.
    public static Version2 operator |(Version2 a, Version2 b) => a ?? b;

    public override string ToString() => $"{Major}.{Minor}";
}

class Program
{
    static void Main()
    {
        Vector position = Vector.Zero;
        position += new Vector(3, 4);
        Vector same = 2.0;
        Console.WriteLine($"{-position} {position * 2} {0.5 * position} {position * same} {(double)position}");
        Console.WriteLine($"{position == new Vector(3, 4)} {position != same}");

        var versions = new List<Version2> { new(2, 1), new(1, 9), new(2, 0) };
        versions.Sort();
        Version2 missing = null, first = versions[0];
        first++;
        Console.WriteLine($"{string.Join(" ", versions)} {first < versions[1]} {first > versions[1]} {missing | first}");
    }
}
