using System.Collections.Concurrent;
using System.Collections.Immutable;

var names = ImmutableList.CreateBuilder<string>();
names.Add("pear");
names.Add("fig");
var frozen = names.ToImmutable();
names.Add("apple");
Console.WriteLine($"{names.Count} {frozen.Count} {frozen.ToBuilder().Count} {frozen.Clear().Count}");
Console.WriteLine(string.Join(" ", frozen.Sort().Concat(frozen.RemoveAll(name => name.Length < 4))));

var numbers = ImmutableArray.CreateBuilder<int>();
numbers.Add(3);
numbers.Add(1);
var fixedNumbers = numbers.ToImmutable();
Console.WriteLine($"{numbers.Count} {fixedNumbers.ToBuilder().Count} {fixedNumbers.Clear().Length}");
Console.WriteLine(string.Join(" ", fixedNumbers.Sort().Concat(fixedNumbers.RemoveAll(n => n == 1))));

var undo = ImmutableStack<int>.Empty.Push(1).Push(2);
Console.WriteLine($"{string.Join(" ", undo)} {undo.Pop().Peek()} {undo.IsEmpty}");
var line = ImmutableQueue<int>.Empty.Enqueue(1).Enqueue(2);
Console.WriteLine($"{string.Join(" ", line)} {line.Dequeue().Peek()} {line.IsEmpty}");

var waiting = new ConcurrentQueue<int>(line);
var piled = new ConcurrentStack<int>(line);
var loose = new ConcurrentBag<int>(line);
waiting.Clear();
piled.Clear();
loose.Clear();
new PriorityQueue<string, int>().TrimExcess();
Console.WriteLine(waiting.Count + piled.Count + loose.Count);
