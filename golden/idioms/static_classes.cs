using System;
using System.Collections.Generic;

static class Units
{
    static readonly Dictionary<string, int> Factors;

    static Units()
    {
        // Metres in each.
        Factors = new Dictionary<string, int> { { "km", 1000 } };
        Factors.Add("m", 1);
    }

    public static int ToMetres(int count, string unit) => count * Factors[unit];
}

// Its name would clash with a built-in.
static class Numbers
{
    public static int Max(int a, int b) => a > b ? a : b;
}

// Its state changes.
static class Tickets
{
    static int last;

    public static int Issue() => ++last;
}

// It starts when it is first used, and not before.
static class Late
{
    public static readonly int Seen;
    static readonly int Early = Seen + 1;

    static Late()
    {
        Seen = Tickets.Issue();
    }

    public static string Describe() => $"{Early} {Seen}";
}

class Lamp
{
    bool isOn;

    void Toggle() => isOn = !isOn;

    static void Main()
    {
        var lamp = new Lamp();
        lamp.Toggle();
        Console.WriteLine(lamp.isOn);
        Console.WriteLine(Numbers.Max(Units.ToMetres(2, "km"), Tickets.Issue()));
        Console.WriteLine(Late.Describe());
    }
}
