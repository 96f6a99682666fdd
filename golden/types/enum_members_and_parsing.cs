using System;
using System.Linq;

enum Suit { Clubs, Diamonds, Hearts, Spades }

/// <summary>How urgent a ticket is.</summary>
enum Priority
{
    Low = 1, // the usual
    VeryHigh = 10,
    Medium = 5,
}

enum Protocol { HTTP, WebSocket, None }

enum Light { Red, Green }

class Program
{
    static T Next<T>(T value) where T : struct, Enum
    {
        T[] values = Enum.GetValues<T>();
        return values[(Array.IndexOf(values, value) + 1) % values.Length];
    }

    static void Main()
    {
        for (var suit = Suit.Clubs; suit <= Suit.Spades; suit++)
            Console.Write($"{suit,-9}{(int)suit} ");
        Console.WriteLine();

        foreach (Priority priority in Enum.GetValues(typeof(Priority)))
            Console.WriteLine($"{priority} {priority > Priority.Low} {priority.CompareTo(Priority.Medium)} {priority.ToString("D")}");
        Console.WriteLine(string.Join(",", Enum.GetNames<Priority>().Concat(Enum.GetNames(typeof(Suit)))));
        Console.WriteLine($"{Enum.GetName(Priority.Low)} [{Enum.GetName(typeof(Priority), 2)}] {Enum.ToObject(typeof(Suit), 2)}");
        Console.WriteLine($"{Enum.IsDefined(typeof(Priority), 5)} {Enum.IsDefined(typeof(Priority), "low")} {Enum.IsDefined((Suit)9)}");

        foreach (string text in new[] { "VeryHigh", "veryhigh", "7", "urgent" })
        {
            bool exact = Enum.TryParse(text, out Priority parsed);
            bool loose = Enum.TryParse(text, true, out Priority relaxed);
            Console.WriteLine($"{exact} {parsed} {loose} {relaxed}");
        }
        Console.WriteLine(Enum.TryParse(typeof(Suit), "Hearts", out object boxed) + " " + boxed);
        Console.WriteLine(Enum.TryParse(typeof(Suit), "jokers", true, out boxed) + " " + boxed);
        Console.WriteLine($"{Enum.Parse<Suit>("spades", true)} {(Suit)Enum.Parse(typeof(Suit), "Clubs")} {Enum.Parse(typeof(Suit), "CLUBS", true)}");
        try
        {
            Enum.Parse<Protocol>("Gopher");
        }
        catch (ArgumentException error)
        {
            Console.WriteLine(error.Message);
        }

        Console.WriteLine($"{Protocol.HTTP} {Next(Protocol.WebSocket)} {Next(Suit.Spades).ToString()} {Protocol.None.HasFlag(Protocol.HTTP)}");
        Console.WriteLine($"{Enum.Format(typeof(Suit), 2, "G")} {Enum.GetUnderlyingType(typeof(Suit)).Name}");
        Light light = Light.Red;
        Console.WriteLine(light == Light.Green ? "go" : "stop");
    }
}
