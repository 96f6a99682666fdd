using System;
using System.Text.RegularExpressions;

/// <summary>A length of time in whole minutes.</summary>
public partial class Duration
{
    static readonly Regex Form = new Regex(@"^
        (\d+) h     # hours
        \s* (\d+)   # minutes
        $", RegexOptions.IgnorePatternWhitespace);

    public int Minutes;

    /// <summary>Reads a duration such as "1h 30" from <paramref name="input"/>, and says whether the whole of that text was one.</summary>
    /// <exception cref="ArgumentNullException">There is no text.</exception>
    /// <param name="input">The text, which may have spaces between its two parts but has none before or after
    /// them.</param>
    /// <param name="result">The duration, if there is one.</param>
    /// <returns>Whether it could be read.</returns>
    public static bool TryParse(string input, out Duration result)
    {
        try
        {
            result = Parse(input);
            return true;
        }
        catch (FormatException)
        {
            result = null;
            return false;
        }
    }

    public static bool TryParseTrimmed(string text, out Duration result) => TryParse(text.Trim(), out result);

    public static bool operator <(Duration a, Duration b) => a is null ? b is not null : b is not null && a.Minutes < b.Minutes;

    public static bool operator >(Duration a, Duration b)
    {
        if (a is null) return false;
        return b is null || a.Minutes > b.Minutes;
    }
}

/// <summary>A length of time in whole minutes.</summary>
public partial class Duration
{
    static Duration Parse(string text)
    {
        var match = Form.Match(text);
        if (!match.Success) throw new FormatException();
        Span<int> parts = text.Length < 9 ? stackalloc int[text.Length] : new int[text.Length];
        parts[0] = int.Parse(match.Groups[1].Value);
        parts[1] = int.Parse(match.Groups[2].Value);
        return new Duration { Minutes = parts[0] * 60 + parts[1] };
    }
}

struct Cell
{
    public int Row;

    public static bool operator ==(Cell a, Cell b) => a.Row % 8 == b.Row % 8;

    public static bool operator !=(Cell a, Cell b) => !(a == b);
}

// `IndexOf` asks its `Equals`, which does not agree with `==`.
struct Seat
{
    public int Row;

    public static bool operator ==(Seat a, Seat b) => a.Row % 8 == b.Row % 8;

    public static bool operator !=(Seat a, Seat b) => !(a == b);
}

class Program
{
    static void Main()
    {
        Duration.TryParseTrimmed(" 1h 30 ", out var film);
        Duration.TryParse("soon", out var none);
        var pause = new Duration { Minutes = 5 };
        Console.WriteLine($"{pause > film} {pause > none} {none < pause}");

        Console.WriteLine($"{new Cell { Row = 1 } == new Cell { Row = 9 }} {new Cell() != new Cell()}");
        Seat first = new Seat { Row = 1 }, ninth = new Seat { Row = 9 };
        Console.WriteLine($"{first == ninth} {Array.IndexOf(new[] { first }, ninth)}");
    }
}
