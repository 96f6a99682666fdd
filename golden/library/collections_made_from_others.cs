using System;
using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Linq;

var prices = new SortedList<string, int>(4) { ["tea"] = 3, ["bun"] = 2 };
prices.SetValueAtIndex(0, 5);
var shared = new ConcurrentDictionary<string, int>(prices);
Console.WriteLine(shared.ToArray().Sum(pair => pair.Value));
Console.WriteLine(First(prices.GetEnumerator()));
Console.WriteLine(First(new SortedDictionary<string, int>(prices).GetEnumerator()));
Console.WriteLine(First(new Dictionary<string, int>(prices).Keys.GetEnumerator()));
Console.WriteLine(First(new Dictionary<string, int>(prices).Values.GetEnumerator()));
Console.WriteLine(First("word".GetEnumerator()));

var sizes = new SortedSet<int> { 8, 3 };
var copied = new int[3];
sizes.CopyTo(copied);
Console.WriteLine($"{First(sizes.GetEnumerator())} {string.Join(",", copied)}");

var headers = new OrderedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
Console.WriteLine($"{headers.TryAdd("Host", "a")} {headers.TryAdd("HOST", "b")} {headers["host"]}");

var jobs = new PriorityQueue<string, int>(new[] { ("wash", 1), ("cook", 5) }, Comparer<int>.Create((a, b) => b - a));
jobs.EnsureCapacity(8);
jobs.EnqueueRange(new[] { "shop" }, 3);
while (jobs.Count > 0) Console.WriteLine(jobs.Dequeue());

var undo = new Stack(new ArrayList { 1, 2, 3 });
var redo = new Queue(undo);
Console.WriteLine(string.Join(" ", (int[])new ArrayList(redo).ToArray(typeof(int))));

var builder = ImmutableArray.CreateBuilder<int>();
builder.AddRange(5, 3);
builder.AddRange(sizes);
var listed = ImmutableList.CreateBuilder<int>();
listed.AddRange(ImmutableArray.CreateRange(builder).Sort((a, b) => b - a).RemoveRange(0, 1));
var numbers = ImmutableList.CreateRange(listed).Sort((a, b) => a - b).RemoveRange(0, 1).Reverse();
Console.WriteLine($"{string.Join(" ", numbers)} {ImmutableHashSet.CreateRange(listed).Count}");
Console.WriteLine(ImmutableDictionary.Create<string, int>().Add("width", 80)["width"]);
var history = ImmutableStack.Create<string>().Push("a").Push("b").Pop(out string latest);
var waiting = ImmutableQueue.Create<string>().Enqueue("a").Enqueue("b").Dequeue(out string oldest);
Console.WriteLine($"{latest} {history.Peek()} {oldest} {waiting.Peek()}");

static T First<T>(IEnumerator<T> items)
{
    items.MoveNext();
    return items.Current;
}
