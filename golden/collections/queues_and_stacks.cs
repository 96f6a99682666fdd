using System;
using System.Collections.Generic;

var line = new Queue<string>(new[] { "ann", "bob" });
line.Enqueue("cy");
Console.WriteLine($"{line.Peek()} {line.Dequeue()} {line.Count} {line.Contains("cy")} {string.Join(" ", line.ToArray())}");
var slots = new string[3];
line.CopyTo(slots, 1);
while (line.TryDequeue(out string next))
    Console.WriteLine(next + " " + line.TryPeek(out _));
line.Clear();
line.TrimExcess();
Console.WriteLine(string.Join(",", slots) + new Queue<int>(4).Count + new Queue<int>().Count);

var pile = new Stack<int>(8);
foreach (int n in new[] { 1, 2, 3 })
    pile.Push(n);
var numbers = new int[3];
pile.CopyTo(numbers, 0);
Console.WriteLine($"{pile.Peek()} {pile.Pop()} {pile.Count} {pile.Contains(3)} {pile.ToArray()[0]} {numbers[0]}");
if (pile.TryPeek(out int top))
    Console.WriteLine(top);
pile.Clear();
pile.TrimExcess();
Console.WriteLine($"{pile.TryPop(out int none)} {none} {new Stack<int>().Count}");

var jobs = new PriorityQueue<string, int>(4);
jobs.Enqueue("sweep", 3);
jobs.EnqueueRange(new[] { ("cook", 1), ("rest", 9) });
Console.WriteLine($"{jobs.Peek()} {jobs.Dequeue()} {jobs.EnqueueDequeue("wash", 5)} {jobs.Count}");
if (jobs.TryPeek(out string soonest, out int rank))
    Console.WriteLine(soonest + rank);
while (jobs.TryDequeue(out string job, out int priority))
    Console.WriteLine($"{priority} {job}");

// Its elements cannot be compared, and its priorities are in the order of the culture.
var parcels = new PriorityQueue<int[], string>(new[] { (new[] { 1 }, "b"), (new[] { 1 }, "b"), (new[] { 2 }, "C") });
parcels.Enqueue([3], "a");
while (parcels.Count > 0)
    Console.Write(parcels.Dequeue()[0]);
parcels.Clear();
Console.WriteLine(new PriorityQueue<int, int>().Count);
