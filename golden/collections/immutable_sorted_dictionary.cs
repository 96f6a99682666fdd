using System.Collections.Immutable;

var empty = ImmutableSortedDictionary<string, int>.Empty;
var stock = empty.Add("pear", 2).Add("Fig", 5).SetItem("apple", 1);
var later = stock.SetItem("pear", 9).Remove("Fig");
Console.WriteLine($"{empty.Count} {empty.IsEmpty} {string.Join(",", stock.Keys)} {string.Join(",", later.Values)}");
Console.WriteLine($"{stock["pear"]} {later.ContainsKey("Fig")} {later.TryGetValue("apple", out int left)} {left}");

var lengths = new[] { "ccc", "a", "bb" }.ToImmutableSortedDictionary(word => word.Length, word => word);
var copy = new Dictionary<int, string> { [9] = "z", [4] = "d" }.ToImmutableSortedDictionary();
foreach (var (length, word) in lengths.Concat(copy))
    Console.Write($"{length}{word} ");
Console.WriteLine(ImmutableSortedDictionary.Create<int, int>().Count);
