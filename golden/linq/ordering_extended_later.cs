using System;
using System.Linq;

string[] words = { "pear", "fig", "kiwi", "apple", "nut" };
foreach (bool backwards in new[] { false, true })
{
    var sorted = words.OrderBy(word => word.Length);
    sorted = backwards ? sorted.ThenByDescending(word => word) : sorted.ThenBy(word => word);
    Console.WriteLine(string.Join(" ", sorted));
}
