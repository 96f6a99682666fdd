using System;
using System.Collections.Generic;
using System.Linq;

class Program
{
    static Dictionary<int, List<int>> graph = new();
    static T[] Rotate<T>(T[] a, int k) => a.Skip(k).Concat(a.Take(k)).ToArray();
    static IEnumerable<IEnumerable<T>> Perms<T>(IEnumerable<T> items)
    {
        if (!items.Any())
            return new[]
            {
                Enumerable.Empty<T>()
            };
        return items.SelectMany((x, i) => Perms(items.Where((_, j) => j != i)).Select(p => p.Prepend(x)));
    }

    static IEnumerable<int> Qs(IEnumerable<int> xs) => !xs.Any() ? xs : Qs(xs.Skip(1).Where(x => x < xs.First())).Append(xs.First()).Concat(Qs(xs.Skip(1).Where(x => x >= xs.First())));
    static void Main()
    {
        foreach (var(a, b)in new[]
        {
            (1, 2),
            (1, 3),
            (2, 4),
            (3, 4),
            (4, 5)
        }

        )
        {
            if (!graph.TryGetValue(a, out var l))
            {
                l = new List<int>();
                graph[a] = l;
            }

            l.Add(b);
            if (!graph.ContainsKey(b))
                graph.Add(b, new List<int>());
        }

        var indeg = graph.Keys.ToDictionary(k => k, _ => 0);
        foreach (var v in graph.Values.SelectMany(x => x))
            indeg[v]++;
        var q = new Queue<int>(indeg.Where(p => p.Value == 0).Select(p => p.Key));
        while (q.TryDequeue(out int u))
        {
            Console.Write(u);
            foreach (var v in graph[u])
                if (--indeg[v] == 0)
                    q.Enqueue(v);
        }

        Console.WriteLine();
        Console.WriteLine(string.Join("", Rotate("abcde".ToCharArray(), 2)));
        Console.WriteLine(string.Join(" ", Perms("abc").Select(p => string.Concat(p))));
        Console.WriteLine(string.Join(" ", Qs(new[] { 3, 1, 4, 1, 5, 9, 2 })));
        var seen = new HashSet<(int, int)>();
        var st = new Stack<(int x, int y)>();
        st.Push((0, 0));
        while (st.Count > 0)
        {
            var(x, y) = st.Pop();
            if (x > 2 || y > 2 || !seen.Add((x, y)))
                continue;
            st.Push((x + 1, y));
            st.Push((x, y + 1));
        }

        Console.WriteLine(seen.Count);
        var counts = new Dictionary<char, int>();
        foreach (var c in "hello")
            counts[c] = counts.TryGetValue(c, out var n) ? n + 1 : 1;
        foreach (var c in "world")
            if (counts.TryGetValue(c, out int k))
                counts[c] = k + 1;
            else
                counts[c] = 1;
        foreach (var key in counts.Keys.ToList())
            if (counts[key] == 1)
                counts.Remove(key);
        Console.WriteLine(string.Join(",", counts.Select(kv => $"{kv.Key}{kv.Value}")));
        var sd = new SortedDictionary<int, List<string>>();
        foreach (var w in "a bb cc d eee".Split(' '))
        {
            if (!sd.ContainsKey(w.Length))
                sd[w.Length] = new List<string>();
            sd[w.Length].Add(w);
        }

        foreach (var kv in sd)
            Console.WriteLine(kv.Key + ":" + string.Join("", kv.Value));
        var dq = new LinkedList<int>();
        int[] nums =
        {
            1,
            3,
            -1,
            -3,
            5,
            3,
            6,
            7
        };
        for (int i = 0; i < nums.Length; i++)
        {
            while (dq.Count > 0 && nums[dq.Last.Value] <= nums[i])
                dq.RemoveLast();
            dq.AddLast(i);
            if (dq.First.Value <= i - 3)
                dq.RemoveFirst();
            if (i >= 2)
                Console.Write(nums[dq.First.Value] + " ");
        }

        Console.WriteLine();
        var memo = new int[10];
        Array.Fill(memo, -1);
        var copy = new int[nums.Length];
        Array.Copy(nums, copy, nums.Length);
        Array.Sort(copy);
        Array.Reverse(copy);
        Console.WriteLine(copy[0] + memo[3] + " " + Array.IndexOf(copy, 3));
        var pq = new PriorityQueue<(int node, int d), int>();
        pq.Enqueue((1, 0), 0);
        var dist = new Dictionary<int, int>();
        while (pq.Count > 0)
        {
            var(node, d) = pq.Dequeue();
            if (!dist.TryAdd(node, d))
                continue;
            foreach (var v in graph[node])
                pq.Enqueue((v, d + v), d + v);
        }

        Console.WriteLine(string.Join(" ", dist));
        var a1 = new HashSet<int>
        {
            1,
            2,
            3
        };
        var a2 = new HashSet<int>
        {
            3,
            4
        };
        Console.WriteLine(string.Join(" ", a1.Union(a2)) + "|" + string.Join(" ", a1.Intersect(a2)) + "|" + string.Join(" ", a1.Except(a2)));
        var actions = new List<IEnumerable<int>>();
        for (int i = 1; i <= 2; i++)
            actions.Add(nums.Take(2).Select(x => x * i));
        Console.WriteLine(string.Join(" ", actions.SelectMany(x => x)));
        double[] temps =
        {
            20.5,
            21.25,
            19.0
        };
        Console.WriteLine(temps.Average() + " " + temps.Sum() + " " + temps.Select((t, i) => (t, i)).MaxBy(p => p.t).i);
    }
}
