using System;
using System.Collections.Generic;
using System.Linq;

var stock = new Dictionary<string, int> { { "nails", 40 }, { "glue", 0 } };
stock.Add("tape", 3);
stock["nails"] -= 5;
Console.WriteLine($"{stock.Count} {stock.ContainsKey("saw")} {stock.ContainsValue(3)}");
Console.WriteLine($"{stock.TryAdd("glue", 9)} {stock.TryAdd("saw", 1)}");
stock.TryAdd("saw", 2);
Console.WriteLine($"{stock.GetValueOrDefault("saw")} {stock.GetValueOrDefault("axe")} {stock.GetValueOrDefault("axe", -1)}");
Console.WriteLine($"{stock.Keys.Count} {stock.Values.Count} {string.Join(" ", stock.Keys)} {stock.Values.Sum()}");

if (stock.TryGetValue("glue", out int glue))
    Console.WriteLine("glue " + glue);
// The value of a failed lookup is read, so it must be zero.
if (!stock.TryGetValue("axe", out int axes))
    Console.WriteLine("axes " + axes);
stock.TryGetValue("rope", out int ropes);
stock["rope"] = ropes + 1;

foreach (KeyValuePair<string, int> entry in stock)
    Console.WriteLine($"{entry.Key}={entry.Value}");
Console.WriteLine($"{stock.Remove("glue")} {stock.Remove("glue")} {stock.Remove("tape", out int tapes)} {tapes}");

var notes = new Dictionary<int, string>(4) { [1] = null };
Console.WriteLine($"{notes.TryGetValue(1, out string note)} {note is null} {notes.Remove(1)}");

var pairs = new[] { KeyValuePair.Create("a", 1), new KeyValuePair<string, int>("B", 2) };
var caseless = StringComparer.OrdinalIgnoreCase;
var made = new[]
{
    new Dictionary<string, int>(pairs),
    new Dictionary<string, int>(pairs, caseless),
    new Dictionary<string, int>(pairs.ToDictionary()),
    new Dictionary<string, int>(pairs.ToDictionary(caseless), caseless),
    new Dictionary<string, int>(caseless) { ["B"] = 1, ["b"] = 2 },
    new Dictionary<string, int>(8, caseless),
};
foreach (var dictionary in made)
{
    dictionary["b"] = 7;
    Console.WriteLine(string.Join(" ", dictionary));
}
pairs[0].Deconstruct(out string key, out int value);
Console.WriteLine(key + value);
stock.Clear();
stock.TrimExcess();
Console.WriteLine(stock.Count);
