using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.ObjectModel;

static void Fill(ICollection<int> items)
{
    items.Clear();
    items.Add(4);
    items.Add(2);
    items.Add(4);
    items.Remove(2);
    var copy = new int[items.Count + 1];
    items.CopyTo(copy, 1);
    Console.WriteLine($"{string.Join(" ", copy)} {items.Contains(4)}");
}

static void Edit(IList<string> words)
{
    words.Insert(0, "first");
    words.RemoveAt(1);
    words[1] += "!";
    Console.WriteLine($"{string.Join(" ", words.AsReadOnly())} {words.IndexOf("first")}");
}

static int Ends(IReadOnlyList<int> items) => items[0] + items[^1] + items.Count;

static void Count(IDictionary<string, int> counts)
{
    counts.Add("b", 1);
    counts["a"] = counts["b"] + 1;
    Console.WriteLine($"{counts.TryAdd("a", 9)} {counts.ContainsKey("c")} {counts.TryGetValue("a", out int a)} {a}");
    Console.WriteLine(string.Join(" ", counts.Keys) + " " + string.Join(" ", counts.Values));
    Console.WriteLine($"{counts.Remove("b")} {counts.Remove("b", out int gone)} {gone} {counts.AsReadOnly().Count}");
}

static void Read(IReadOnlyDictionary<string, int> counts)
{
    Console.WriteLine($"{counts["a"]} {counts.ContainsKey("a")} {counts.TryGetValue("z", out _)} {counts.Count}");
    Console.WriteLine(string.Join(" ", counts.Keys) + " " + string.Join(" ", counts.Values));
}

static void Combine(ISet<int> set, IReadOnlySet<int> other)
{
    Console.WriteLine($"{set.Add(1)} {other.Contains(1)}");
    set.UnionWith(other);
    set.ExceptWith(new[] { 2 });
    set.IntersectWith(new[] { 1, 3, 4 });
    set.SymmetricExceptWith(new[] { 4, 5 });
    Console.WriteLine($"{set.IsSubsetOf(other)} {set.IsSupersetOf(other)} {set.Overlaps(other)}");
    Console.WriteLine($"{set.IsProperSubsetOf(other)} {set.IsProperSupersetOf(other)} {set.SetEquals(new[] { 5, 3, 1 })}");
    Console.WriteLine($"{other.IsSubsetOf(set)} {other.IsSupersetOf(set)} {other.Overlaps(set)}");
    Console.WriteLine($"{other.IsProperSubsetOf(set)} {other.IsProperSupersetOf(set)} {other.SetEquals(other)}");
}

Fill(new List<int> { 9 });
Fill(new HashSet<int>());
Fill(new LinkedList<int>());
Edit(new List<string> { "a", "b" });
Console.WriteLine(Ends(new[] { 1, 2, 3 }) + Ends(new List<int> { 10 }));
var table = new Dictionary<string, int>();
Count(table);
Count(new SortedDictionary<string, int>());
Read(table);
var frozen = new ReadOnlyDictionary<string, int>(table);
Console.WriteLine($"{frozen["a"]} {frozen.ContainsKey("b")} {frozen.TryGetValue("a", out int found)} {found}");
Console.WriteLine(string.Join(" ", frozen.Keys) + " " + string.Join(" ", frozen.Values));
Combine(new HashSet<int>(), new HashSet<int> { 2, 3, 4 });

var stack = new Stack<int>(new[] { 1, 2 });
IReadOnlyCollection<int> live = stack;
stack.Push(3);
ICollection untyped = new[] { 1, 2 };
Console.WriteLine($"{live.Count} {untyped.Count} {string.Join(" ", live)}");
