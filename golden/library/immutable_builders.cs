using System.Collections.Immutable;

{
    var builder = ImmutableDictionary.CreateBuilder<string, int>();
    builder["b"] = 2;
    builder.Add("a", 1);
    var map = builder.ToImmutable().Add("a", 1).SetItems(new Dictionary<string, int> { ["c"] = 3 }).RemoveRange(new[] { "b" });
    Console.WriteLine($"{string.Join(" ", map.OrderBy(pair => pair.Key))} {map.ContainsValue(3)} {map.Clear().Count} {map.ToBuilder().Count} {builder.Count}");
    try { map.Add("a", 2); } catch (ArgumentException error) { Console.WriteLine(error.Message); }
}
{
    var builder = ImmutableSortedDictionary.CreateBuilder<string, int>();
    builder["b"] = 2;
    builder.Add("a", 1);
    var map = builder.ToImmutable().Add("a", 1).SetItems(new Dictionary<string, int> { ["c"] = 3 }).RemoveRange(new[] { "b" });
    Console.WriteLine($"{string.Join(" ", map.OrderBy(pair => pair.Key))} {map.ContainsValue(3)} {map.Clear().Count} {map.ToBuilder().Count} {builder.Count}");
    try { map.Add("a", 2); } catch (ArgumentException error) { Console.WriteLine(error.Message); }
}
{
    var builder = ImmutableHashSet.CreateBuilder<int>();
    builder.Add(5);
    var set = builder.ToImmutable().Add(3).Union(ImmutableHashSet.Create(9, 1, 7)).Remove(7).Except(ImmutableHashSet<int>.Empty).Intersect(ImmutableHashSet.CreateRange(new[] { 1, 3, 5 }));
    Console.WriteLine($"{set.Count} {set.IsEmpty} {set.Contains(3)} {set.IsSubsetOf(builder)} {set.IsSupersetOf(builder)} {set.Overlaps(builder)} {set.SetEquals(set.ToBuilder())}");
}
{
    var builder = ImmutableSortedSet.CreateBuilder<int>();
    builder.Add(5);
    var set = builder.ToImmutable().Add(3).Union(ImmutableSortedSet.Create(9, 1, 7)).Remove(7).Except(ImmutableSortedSet<int>.Empty).Intersect(ImmutableSortedSet.CreateRange(new[] { 1, 3, 5 }));
    Console.WriteLine($"{set.Count} {set.IsEmpty} {set.Contains(3)} {set.IsSubsetOf(builder)} {set.IsSupersetOf(builder)} {set.Overlaps(builder)} {set.SetEquals(set.ToBuilder())}");
}
var sorted = new[] { "pear", "Fig", "apple" }.ToImmutableSortedSet();
Console.WriteLine($"{string.Join(" ", sorted.Add("kiwi"))} {sorted.Min} {sorted.Max} {sorted[1]}");
var items = ImmutableArray.CreateBuilder<int>(2);
items.AddRange(4, 5);
var array = items.MoveToImmutable();
Console.WriteLine($"{items.Count} {array.IsDefaultOrEmpty} {array.Replace(4, 6)[0]} {ImmutableList.Create(1, 2).Replace(2, 3)[1]}");
Console.WriteLine(ImmutableDictionary<int, int>.Empty.GetValueOrDefault(1, 2));
var list = ImmutableList.Create(3, 1, 2);
var growing = list.ToBuilder();
growing.Sort();
growing.RemoveAll(n => n == 2);
IImmutableList<int> any = list.FindAll(n => n > 1).Sort(Comparer<int>.Default);
Console.WriteLine($"{list.Find(n => n < 3)} {list.FindIndex(n => n == 2)} {string.Join(" ", growing)} {string.Join(" ", any.Add(9).RemoveAt(0))}");
var pairs = new Dictionary<string, int> { ["a"] = 1, ["B"] = 2 };
var loose = ImmutableDictionary<string, int>.Empty.AddRange(pairs).WithComparers(StringComparer.OrdinalIgnoreCase);
Console.WriteLine($"{loose.GetValueOrDefault("A")} {loose.GetValueOrDefault("x")} {ImmutableDictionary.Create<string, int>(StringComparer.OrdinalIgnoreCase).Add("k", 1)["K"]}");
var ordinal = ImmutableSortedDictionary.Create<string, int>(StringComparer.Ordinal).AddRange(pairs);
Console.WriteLine(ordinal.Keys.First() + ordinal.WithComparers(StringComparer.OrdinalIgnoreCase).Keys.First());
