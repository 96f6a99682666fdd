using System;
using System.Collections.Generic;
using System.Linq;

static class TextExtensions
{
    /// <summary>Cuts <paramref name="text"/> short.</summary>
    /// <param name="text">What to cut; may be <see langword="null"/>.</param>
    /// <param name="maxLength">The most characters to keep.</param>
    /// <returns>At most <paramref name="maxLength"/> characters.</returns>
    public static string Truncate(this string text, int maxLength) =>
        text == null || text.Length <= maxLength ? text : text[..maxLength];

    extension(string text)
    {
        public bool IsShout => text == text.ToUpper();
        public string Twice() => text + text;
        public static string Dashes(int count) => new string('-', count);
    }

    extension<T>(IEnumerable<T> items)
    {
        public bool IsEmpty => !items.Any();
    }
}

class Program
{
    static void Main()
    {
        Func<int, string> cut = "transpiler".Truncate;
        Console.WriteLine($"{cut(5)} {"HEY".IsShout} {"ab".Twice().Truncate(3)} {string.Dashes(4)} {new int[0].IsEmpty}");
    }
}
