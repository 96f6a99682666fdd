using System; using System.Collections; using System.Collections.Generic; using System.Collections.Concurrent; using System.Linq;
var names = new HashSet<string>(4, StringComparer.OrdinalIgnoreCase) { "Ann" };
Console.WriteLine($"{names.TryGetValue("ANN", out string spelled)} {spelled} {new HashSet<int> { 1 }.TryGetValue(2, out int two)} {two}");

var ages = new Dictionary<string, int> { ["ann"] = 3, ["bob"] = 5 };
var keys = new string[2];
var values = new int[3];
ages.Keys.CopyTo(keys, 0);
ages.Values.CopyTo(values, 1);
Console.WriteLine($"{keys[1]} {values[2]} {new SortedList<string, int>(ages).IndexOfValue(5)}");

Array untyped = values;
Array.Reverse(untyped);
Console.WriteLine(Array.IndexOf(untyped, 0));
Array.Sort(untyped);
Array.Sort(untyped, Comparer<int>.Create((a, b) => b - a));
Console.WriteLine(string.Join(" ", values));

var jobs = new PriorityQueue<string, int>(new[] { ("a", 1), ("b", 2), ("c", 3) });
Console.WriteLine($"{jobs.Remove("a", out string job, out int rank)} {job} {rank} {jobs.Remove("z", out _, out rank)} {rank} {jobs.Peek()}");

var hits = new ConcurrentDictionary<string, int> { ["home"] = 1 };
Console.WriteLine($"{hits.TryUpdate("home", 2, 0)} {hits.TryUpdate("home", 2, 1)} {hits["home"]}");
Console.WriteLine(string.Join(" ", Enumerable.InfiniteSequence(1, 3).Where(n => n % 2 == 0).Take(3)));
