using System;
using System.Collections.Generic;

var small = new HashSet<int>(8) { 1, 2, 3 };
var odd = new HashSet<int>(new[] { 1, 3, 5, 7 });
Console.WriteLine($"{small.Add(4)} {small.Add(4)} {small.Remove(2)} {small.Remove(2)} {small.Contains(1)}");
small.UnionWith(odd);
small.ExceptWith(new[] { 7 });
small.IntersectWith(new List<int> { 1, 3, 4, 5, 6 });
small.SymmetricExceptWith(new[] { 4, 7 });
small.TrimExcess();
Console.WriteLine($"{small.Count} {small.SetEquals(odd)} {small.IsSubsetOf(odd)} {small.IsProperSubsetOf(odd)}");
Console.WriteLine($"{small.IsSupersetOf([1])} {small.IsProperSupersetOf([1])} {small.Overlaps([2, 4])}");
Console.WriteLine(small.RemoveWhere(n => n > 3));
small.Clear();
Console.WriteLine(small.Count);

// These are enumerated, so they keep the order in which their items came.
var colours = new HashSet<string> { "teal", "amber", "plum" };
var slots = new string[4];
colours.CopyTo(slots);
colours.CopyTo(slots, 1);
Console.WriteLine(string.Join(" ", slots));
var caseless = new HashSet<string>(colours, StringComparer.OrdinalIgnoreCase) { "TEAL", "Red" };
var empty = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
empty.Add("Amber");
caseless.ExceptWith(empty);
Console.WriteLine(string.Join(" ", caseless));

// An ordered set is the argument of a plain one.
var plain = new HashSet<string> { "plum", "grey" };
plain.IntersectWith(colours);
Console.WriteLine(plain.Count);

// Arrays are the same only by reference.
int[] route = { 1, 2 };
var routes = new HashSet<int[]> { route, route, new[] { 1, 2 } };
Console.WriteLine(routes.Count);
