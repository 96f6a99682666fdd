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

ages.EnsureCapacity(9);
names.EnsureCapacity(9);
new Queue<int>().EnsureCapacity(9);
new Stack<int>().EnsureCapacity(9);
Console.WriteLine(jobs.UnorderedItems.Sum(entry => entry.Priority));

var steps = new System.Collections.ObjectModel.ObservableCollection<string>(keys) { "cy" };
steps.Move(0, 2);
Console.WriteLine(string.Join(" ", steps) + new System.Collections.ObjectModel.ObservableCollection<int>().Count);

var menu = new OrderedDictionary<string, int> { ["soup"] = 4, ["pie"] = 6 };
menu.Add("tea", 2);
menu.Remove("soup");
menu.Add("soup", 5);
menu.RemoveAt(0);
Console.WriteLine($"{menu.GetAt(1)} {menu.IndexOf("tea")} {menu.Count} {menu.ContainsKey("pie")} {menu.TryGetValue("pie", out _)}");
Console.WriteLine(string.Join(" ", menu.Keys) + string.Join(" ", menu.Values));
menu.Clear();

byte[] packet = { 1, 2, 3, 4 }, frame = new byte[6];
Buffer.BlockCopy(packet, 1, frame, 0, 2);
packet.CopyTo(frame.AsSpan(2));
Console.WriteLine(string.Join(" ", frame) + " " + "a=b;c".AsSpan().IndexOfAny(';', '='));

Console.WriteLine(string.Join(" ", keys.RightJoin("abc", key => key[0], letter => letter, (key, letter) => key + letter)));
Console.WriteLine(string.Join(" ", values.AsParallel().AsOrdered().Select(n => n * 2)));

var mixed = new Dictionary<object, string> { [1] = "int", [1L] = "long", [true] = "bool", ["1"] = "text", ['1'] = "char" };
Console.WriteLine($"{mixed.Count} {mixed[1]} {mixed['1']}");
