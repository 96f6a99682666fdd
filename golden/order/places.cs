using System;
using System.Linq;
using System.Collections.Generic;

class Node
{
    public Node Next;
    public int V;
    public Node[] Kids = new Node[2];
}

class Stack2
{
    int[] a = new int[2];
    int n;
    public int Count => n;

    public void Push(int x)
    {
        if (n == a.Length)
            Array.Resize(ref a, n * 2);
        a[n++] = x;
    }

    public int Pop() => a[--n];
    public void Dup()
    {
        a[n++] = Count;
    }

    int Grow()
    {
        a = new int[8];
        return 9;
    }

    public void G()
    {
        a[0] = Grow();
        Console.WriteLine(a[0]);
    }
}

class Program
{
    static int c;
    static int F(string s)
    {
        Console.Write(s);
        return c++;
    }

    static int[] Arr(int[] a)
    {
        Console.Write("arr");
        return a;
    }

    static int Inc(ref int x) => ++x;
    static void Main()
    {
        var s = new Stack2();
        s.Push(1);
        s.Dup();
        s.Push(3);
        Console.WriteLine(s.Pop() * 10 + s.Pop());
        s.G();
        var head = new Node();
        var cur = head;
        cur.Next = cur = new Node
        {
            V = 1
        };
        Console.WriteLine(head.Next?.V + " " + (cur.Next == null));
        cur = cur.Next = new Node
        {
            V = 2
        };
        Console.WriteLine(head.Next.Next.V);
        var a = new int[9];
        Arr(a)[F("i")] = F("v");
        Arr(a)[F("i")] += F("v");
        Console.WriteLine(string.Join("", a));
        int x = 1;
        Console.WriteLine(x + Inc(ref x) + x);
        x += Inc(ref x);
        Console.WriteLine(x);
        int i = 0;
        (i, a[i]) = (3, 7);
        (a[i], i) = (8, 5);
        Console.WriteLine(string.Join("", a) + i);
        var d = new Dictionary<int, int>();
        d[F("k")] = F("v");
        d[d.Count] = d.Count;
        Console.WriteLine(string.Join(" ", d));
        var d2 = new Dictionary<int, int>
        {
            [F("a")] = F("b"),
            [F("c")] = x++
        };
        Console.WriteLine(string.Join(" ", d2));
        Node p = head, prev = null;
        while (p != null)
            (p.Next, prev, p) = (prev, p, p.Next);
        Console.WriteLine(prev.V);
        p = prev;
        (p, p.V) = (p.Next, 50);
        Console.WriteLine(prev.V + " " + p.V);
        int t = 3;
        while (t-- > 0)
            Console.Write(t);
        Console.WriteLine(t);
        int k = 0, m = 0;
        var merged = new int[4];
        int[] l =
        {
            1,
            5
        }, r =
        {
            2,
            3
        };
        int o = 0;
        while (k < 2 && m < 2)
            merged[o++] = l[k] < r[m] ? l[k++] : r[m++];
        while (k < 2)
            merged[o++] = l[k++];
        Console.WriteLine(string.Join("", merged));
        var kid = head;
        kid = kid.Kids[0] ??= new Node
        {
            V = 9
        };
        Console.WriteLine(head.Kids[0].V);
        do
        {
            Console.Write(i);
        }
        while (--i > 2 && a[i]++ >= 0);
        Console.WriteLine();
        string name = null;
        Console.WriteLine((name ?? (name = "set")) + name.Length);
        int lo = 0, hi = 3;
        while (lo < hi)
        {
            int tmp = merged[lo];
            merged[lo++] = merged[hi];
            merged[hi--] = tmp;
        }

        Console.WriteLine(string.Join("", merged));
    }
}
