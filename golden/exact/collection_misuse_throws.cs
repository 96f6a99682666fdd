using System;
using System.Collections.Generic;
using System.Linq;

static void Attempt(Action a)
{
    try
    {
        a();
        Console.WriteLine("ok");
    }
    catch (Exception e)
    {
        Console.WriteLine(e.GetType().Name);
    }
}

int m = -1, big = 2000000000;
int[] a =
{
    1,
    2,
    3
};
var l = new List<int>(a);
List<int> none = null;
int[] na = null;
var d = new Dictionary<string, int>
{
    ["a"] = 1
};
string nk = null;
Attempt(() =>
{
    var x = new int[m];
});
Attempt(() => new List<int>(m));
Attempt(() => Enumerable.Range(big, big));
Attempt(() => Enumerable.Repeat(1, m));
Attempt(() =>
{
    var x = a[m];
});
Attempt(() =>
{
    _ = l[3];
});
Attempt(() =>
{
    var x = d["z"];
});
Attempt(() => d.ContainsKey(nk));
Attempt(() => d[nk] = 1);
Attempt(() => d.Remove(nk));
Attempt(() => d.TryGetValue(nk, out _));
Attempt(() => d.TryAdd(nk, 1));
Attempt(() => none.Where(x => x > 1));
Attempt(() => none.Any());
Attempt(() => none.ToList());
Attempt(() => none.Count());
Attempt(() =>
{
    foreach (var x in none)
    {
    }
});
Attempt(() => new List<int>(na));
Attempt(() => l.AddRange(na));
Attempt(() =>
{
    var n = none.Count;
});
Attempt(() => l.IndexOf(1, 5));
Attempt(() => l.Reverse(2, 5));
Attempt(() => Array.Copy(a, new int[1], 2));
Attempt(() => Array.Fill(a, 0, 2, 5));
Attempt(() => Array.Resize(ref a, m));
Attempt(() => a.Chunk(0));
Attempt(() => l.InsertRange(9, a));
Attempt(() => l.ForEach(x => l.Add(x)));
Attempt(() => new List<object> { new object (), new object () }.Sort());
Attempt(() => new object[] { 1, "a" }.Cast<int>().ToList());
Attempt(() => a.AsSpan(4));
Attempt(() =>
{
    var g = new int[2, 2];
    g[0, m] = 1;
});
Attempt(() =>
{
    var s = new Stack<int>(a);
    foreach (var x in s)
        s.Pop();
});
Attempt(() =>
{
    var s = new Queue<int>(a);
    foreach (var x in s)
        s.Enqueue(s.Dequeue());
});
Attempt(() =>
{
    var s = new HashSet<int>(a);
    foreach (var x in s)
        s.Add(x + 10);
});
Attempt(() =>
{
    var s = new SortedDictionary<int, int>
    {
        {
            1,
            1
        },
        {
            2,
            2
        }
    };
    foreach (var x in s)
        s.Remove(x.Key);
});
Attempt(() =>
{
    var s = new LinkedList<int>(a);
    foreach (var x in s)
        s.Remove(x);
});
Attempt(() =>
{
    var s = new SortedSet<int>(a);
    foreach (var x in s)
        s.Remove(x);
});
Attempt(() => new PriorityQueue<int, int>().Dequeue());
Attempt(() => a.ElementAt(7));
Attempt(() => new int[0].Max());
Attempt(() => new SortedList<int, int> { { 1, 1 }, { 1, 2 } }.Clear());
