using System;
using System.Linq;

int[] numbers = { 3, 8, 5, 0 };
string[] words = { "pear", "Fig", "apple" };
var ordinal = StringComparer.Ordinal;

Console.WriteLine($"{numbers.Count()} {numbers.Count(n => n > 4)} {words.LongCount()} {words.LongCount(word => word.Length > 3)}");
Console.WriteLine($"{numbers.Any()} {numbers.Skip(3).Any()} {numbers.Where(n => n > 8).Any()} {numbers.Any(n => n > 7)} {numbers.All(n => n > 0)}");
Console.WriteLine($"{numbers.Select(n => n + 1).Contains(9)} {words.AsEnumerable().Contains("fig", StringComparer.OrdinalIgnoreCase)}");
Console.WriteLine($"{numbers.Order().SequenceEqual([0, 3, 5, 8])} {words.Skip(1).SequenceEqual(["FIG", "APPLE"], StringComparer.OrdinalIgnoreCase)}");
Console.WriteLine($"{numbers.Min()} {numbers.Max()} {words.Min()} {words.Max()} {words.Min(ordinal)} {words.Max(ordinal)}");
Console.WriteLine($"{words.Min(word => word.Length)} {words.Max(word => word[0])} {numbers.Max(n => n > 8 ? n : (int?)null) is null}");
Console.WriteLine($"{words.MinBy(word => word.Length)} {words.MaxBy(word => word[^1])} {words.MinBy(word => word, ordinal)} {words.MaxBy(word => word, ordinal)}");
Console.WriteLine(words.Aggregate((text, word) => word + text));
Console.WriteLine(numbers.Aggregate(1, (number, digit) => number * 10 + digit));
Console.WriteLine(numbers.Aggregate(0, (total, n) => total + n, total => $"total {total}"));

// Added one by one, with the rounding errors that .NET has.
Console.WriteLine(Enumerable.Repeat(0.1, 10).Sum());
