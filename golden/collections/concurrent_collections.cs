using System;
using System.Collections.Concurrent;

var queue = new ConcurrentQueue<int>(new[] { 1, 2 });
queue.Enqueue(3);
Console.WriteLine($"{queue.TryDequeue(out int a)} {queue.TryPeek(out int b)} {a} {b} {queue.Count} {queue.ToArray()[0]} {new ConcurrentQueue<int>().IsEmpty}");
var stack = new ConcurrentStack<int>(new[] { 1, 2 });
stack.Push(3);
Console.WriteLine($"{stack.TryPop(out a)} {stack.TryPeek(out b)} {a} {b} {stack.Count} {stack.ToArray()[0]} {new ConcurrentStack<int>().IsEmpty}");
var bag = new ConcurrentBag<int>(new[] { 1, 2 });
bag.Add(3);
Console.WriteLine($"{bag.TryTake(out a)} {bag.TryPeek(out b)} {a} {b} {bag.Count} {bag.ToArray()[0]} {new ConcurrentBag<int>().IsEmpty}");

var hits = new ConcurrentDictionary<string, int>(StringComparer.OrdinalIgnoreCase);
hits.AddOrUpdate("home", 1, (_, count) => count + 1);
Console.WriteLine(hits.AddOrUpdate("HOME", page => page.Length, (_, count) => count + 1));
Console.WriteLine($"{hits.GetOrAdd("home", 9)} {hits.GetOrAdd("about", page => page.Length)} {hits.TryAdd("about", 0)}");
Console.WriteLine($"{hits.TryRemove("home", out int removed)} {removed} {hits.TryGetValue("home", out _)} {hits.ContainsKey("about")}");
hits["about"]++;
Console.WriteLine($"{hits.Count} {string.Join(" ", hits.Keys)} {string.Join(" ", hits.Values)}");
hits.Clear();
Console.WriteLine(hits.IsEmpty && new ConcurrentDictionary<int, int>().IsEmpty);
