using System;
using System.Collections;

var list = new ArrayList(4) { 3, 1 };
list.AddRange(new ArrayList(new[] { 8, 5 }));
list.Insert(0, 7);
list.Remove(1);
list.RemoveAt(1);
list[0] = (int)list[0] + list.Add(2);
list.Sort();
list.Reverse();
Console.WriteLine($"{string.Join(" ", list.ToArray())} {list.Count} {list.Contains(5)} {list.IndexOf(5)}");
list.Sort(new Ascending());

IList items = list;
items.Add("x");
items.Insert(1, "y");
items.Remove(5);
items.RemoveAt(0);
Console.WriteLine($"{items[0]} {items.Contains("x")} {items.IndexOf("x")}");
list.Clear();
Console.WriteLine(list.Count + new ArrayList().Count);

var table = new Hashtable { { "a", 1 } };
table["b"] = 2;
table.Remove("a");
Console.WriteLine($"{table["a"] == null} {table.Contains("b")} {table.ContainsKey("a")} {table.ContainsValue(2)}");
Console.WriteLine($"{table.Count} {table.Keys.Count} {table.Values.Count}");
foreach (DictionaryEntry entry in table)
    Console.WriteLine($"{entry.Key}={entry.Value}");
IDictionary map = table;
map.Add("c", 3);
map.Remove("b");
Console.WriteLine($"{map["c"]} {map.Contains("b")} {map.Keys.Count} {map.Values.Count}");
table.Clear();

var queue = new Queue();
var stack = new Stack();
foreach (string word in new[] { "one", "two", "three" })
{
    queue.Enqueue(word);
    stack.Push(word);
}
Console.WriteLine($"{queue.Dequeue()} {queue.Peek()} {queue.Contains("one")} {queue.ToArray()[0]}");
Console.WriteLine($"{stack.Pop()} {stack.Peek()} {stack.Contains("one")} {stack.ToArray()[0]}");
queue.Clear();
stack.Clear();
Console.WriteLine(queue.Count + stack.Count);

class Ascending : IComparer
{
    public int Compare(object x, object y) => (int)x - (int)y;
}
