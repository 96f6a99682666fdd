using System;
using System.Collections.Frozen;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Linq;

int[] source = { 3, 1, 2 };
var array = ImmutableArray.Create(source);
var longer = array.Add(4).AddRange(source.Take(1)).Insert(0, 9).Remove(1).RemoveAt(1).SetItem(1, 7);
Console.WriteLine($"{string.Join(" ", longer)} {array.Length} {array[0]} {array.Contains(4)} {array.IndexOf(2)}");
Console.WriteLine($"{ImmutableArray<int>.Empty.IsEmpty} {source.Skip(1).ToImmutableArray().Length}");

var list = ImmutableList.Create(source);
var edited = list.Add(4).AddRange(source.Take(1)).Insert(0, 9).Remove(1).RemoveAt(1).SetItem(1, 7);
Console.WriteLine($"{string.Join(" ", edited)} {list.Count} {list[0]} {list.Contains(4)} {list.IndexOf(2)}");
Console.WriteLine($"{ImmutableList<int>.Empty.IsEmpty} {source.ToImmutableList().Count}");

var set = ImmutableHashSet.Create(source);
var changed = set.Add(4).Remove(3).Union([5, 6]).Intersect([1, 4, 5, 6]).Except([6]);
Console.WriteLine($"{set.Count} {changed.SetEquals([1, 4, 5])} {changed.Overlaps(set)} {set.IsSubsetOf(changed)}");
Console.WriteLine($"{ImmutableHashSet<int>.Empty.IsEmpty} {source.ToImmutableHashSet().Contains(2)}");
Console.WriteLine($"{source.ToFrozenSet().Count} {source.ToFrozenSet().Contains(5)}");

var squares = source.ToImmutableDictionary(n => n, n => n * n);
var few = ImmutableDictionary<int, int>.Empty.Add(1, 1).Add(2, 2).SetItem(1, 5).Remove(2);
Console.WriteLine($"{squares[3]} {few.Count} {few.Keys.Sum()} {few.Values.Sum()} {few.ContainsKey(2)} {few.TryGetValue(1, out _)}");
var frozen = squares.ToFrozenDictionary();
Console.WriteLine($"{frozen[2]} {frozen.Count} {frozen.Keys.Sum()} {frozen.Values.Sum()} {frozen.ContainsKey(2)} {frozen.TryGetValue(4, out _)}");
Console.WriteLine(source.ToFrozenDictionary(n => n, n => -n).ToImmutableDictionary()[1]);
