using System;
using System.Text.RegularExpressions;

decimal paid = 10.0m, owed = 10.00m;
Console.WriteLine($"{Math.Min(paid, owed)} {Math.Max(paid, owed)}");

int[] slots = null;
Array.Resize(ref slots, 2);
Console.WriteLine(slots.Length);

foreach (var mode in new[] { MidpointRounding.ToEven, MidpointRounding.AwayFromZero })
    Console.WriteLine($"{mode}: {Math.Round(2.5, mode)}");
foreach (var options in new[] { RegexOptions.None, RegexOptions.IgnoreCase })
    Console.WriteLine($"{options}: {Regex.IsMatch("A", "a", options)}");
