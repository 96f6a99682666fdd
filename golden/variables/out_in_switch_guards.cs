using System;
using System.Collections.Generic;

class Program
{
    static readonly Dictionary<string, int> names = new Dictionary<string, int> { { "ten", 10 } };
    static bool Pair(string text, out string left, out string right)
    {
        int at = text.IndexOf('+');
        left = at < 0 ? text : text.Substring(0, at);
        right = text.Substring(at + 1);
        return at >= 0;
    }
    static int Value(string text) => text switch
    {
        _ when Pair(text, out var a, out var b) => Value(a) + Value(b),
        _ when int.TryParse(text, out var a) => a,
        _ when names.TryGetValue(text, out var a) && a > 0 => a,
        _ => -1,
    };
    static void Main()
    {
        foreach (string text in new[] { "7", "ten", "ten+5+20", "what", "1+what" })
            Console.WriteLine(text + " = " + Value(text));
    }
}
