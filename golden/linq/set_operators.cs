using System;
using System.Collections.Generic;
using System.Linq;

static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

var caseless = StringComparer.OrdinalIgnoreCase;
string[] left = { "b", "A", "b", "a", "cc" }, right = { "a", "Cc", "d" };
Show(left.Distinct());
Show(left.Distinct(caseless));
Show(left.DistinctBy(word => word.Length));
Show(left.DistinctBy(word => word + "!", caseless));
Show(left.Union(right));
Show(left.Union(right, caseless));
Show(left.UnionBy(right, word => word.Length));
Show(left.UnionBy(right, word => word[..1], caseless));
Show(left.Except(right));
Show(left.Except(right, caseless));
Show(left.ExceptBy([2], word => word.Length));
Show(left.ExceptBy(right, word => word[..1], caseless));
Show(left.Intersect(right));
Show(left.Intersect(right, caseless));
Show(left.IntersectBy([2], word => word.Length));
Show(left.IntersectBy(right, word => word[..1], caseless));
Console.WriteLine($"{left.Distinct().Count()} {left.ToHashSet().Count} {left.ToHashSet(caseless).Count}");

Show(right.ToDictionary(word => word[0]));
Show(right.ToDictionary(word => word, word => word.Length));
Console.WriteLine(right.ToDictionary(word => word, caseless)["cC"]);
Console.WriteLine(right.ToDictionary(word => word, word => word.Length, caseless)["cC"]);
Show(right.Select(word => (word, word.Length)).ToDictionary());
