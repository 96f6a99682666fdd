using System;
using System.Collections.Generic;

var downwards = Comparer<int>.Create((a, b) => b - a);
var given = new Dictionary<int, string> { [2] = "b", [3] = "c", [1] = "a" };

var names = new SortedDictionary<int, string>(given);
names.Add(0, "z");
names[2] = names[1] + "!";
Console.WriteLine($"{names.Remove(3)} {names.ContainsKey(3)} {names.ContainsValue("z")} {names.TryGetValue(2, out string two)} {two}");
Console.WriteLine($"{names.Count} {string.Join(" ", names.Keys)} {string.Join(" ", names.Values)}");
names.Clear();
Console.WriteLine(string.Join(" ", new SortedDictionary<int, string>(given, downwards)) + names.Count);
Console.WriteLine(string.Join(" ", new SortedDictionary<int, string>(downwards) { [1] = "a", [5] = "e" }));

var stops = new SortedList<int, string>(given);
stops.Add(-1, "y");
stops[7] = stops[1];
stops.RemoveAt(1);
Console.WriteLine($"{stops.Remove(3)} {stops.ContainsKey(3)} {stops.ContainsValue("a")} {stops.TryGetValue(7, out _)}");
Console.WriteLine($"{stops.Count} {stops.Keys[0]} {stops.Values[1]} {stops.IndexOfKey(7)} {stops.GetKeyAtIndex(1)} {stops.GetValueAtIndex(0)}");
stops.Clear();
Console.WriteLine(string.Join(" ", new SortedList<int, string>(given, downwards)) + stops.Count);
Console.WriteLine(new SortedList<int, string>(downwards).Count + new SortedList<char, int>().Count);

var words = new SortedSet<string> { "pear", "Fig", "apple" };
Console.WriteLine($"{string.Join(" ", words)} {words.Min} {words.Max} {words.Contains("fig")}");
var levels = new SortedSet<int>(new[] { 5, 1, 9, 3 }, downwards);
var others = new SortedSet<int>(new[] { 9, 4 });
levels.UnionWith(others);
levels.ExceptWith([1]);
levels.IntersectWith([3, 4, 5, 9, 10]);
levels.SymmetricExceptWith([3, 7]);
Console.WriteLine($"{levels.Add(2)} {levels.Remove(5)} {levels.RemoveWhere(n => n == 7)} {levels.Count}");
Console.WriteLine($"{string.Join(" ", levels)} | {string.Join(" ", levels.Reverse())} | {string.Join(" ", levels.GetViewBetween(8, 2))}");
Console.WriteLine($"{others.IsSubsetOf(levels)} {others.IsProperSubsetOf(levels)} {levels.IsSupersetOf(others)}");
Console.WriteLine($"{levels.IsProperSupersetOf(others)} {levels.Overlaps(others)} {levels.SetEquals(others)}");
var slots = new int[3];
levels.CopyTo(slots, 0);
levels.Clear();
Console.WriteLine($"{string.Join(" ", slots)} {levels.Max} {new SortedSet<int>(downwards).Count}");
