using System;
using System.Collections.Generic;

struct Point { public int X, Y; }

class Node
{
    public int Value;
    public Node Left, Right;
}

class Program
{
    static int total;
    static int calls;

    static void Insert(ref Node node, int value)
    {
        if (node == null) node = new Node { Value = value };
        else if (value < node.Value) Insert(ref node.Left, value);
        else Insert(ref node.Right, value);
    }

    static void AddAndShow(ref int sum) { sum += 5; Console.WriteLine(total); }
    static void Move(ref Point point) { point.X++; }
    static void Origin(out Point point) { point.X = 0; point.Y = 7; }
    static void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);
    static void XorSwap(ref int a, ref int b) { a ^= b; b ^= a; a ^= b; }
    static int Next() => calls++;
    static void Twice(ref int n) => n *= 2;
    static void SetThenFail(ref int n) { n = 1; throw new Exception(); }
    static int Doubled(int n) { XorSwap(ref n, ref n); return n; }

    static ref int Largest(int[] items)
    {
        int best = 0;
        for (int i = 1; i < items.Length; i++)
            if (items[i] > items[best]) best = i;
        return ref items[best];
    }

    static void Main()
    {
        Node root = null;
        foreach (int value in new[] { 2, 1, 3 }) Insert(ref root, value);
        Console.WriteLine($"{root.Left.Value} {root.Right.Value}");
        AddAndShow(ref total);

        Origin(out Point point);
        Move(ref point);
        Console.WriteLine($"{point.X} {point.Y}");

        int[] items = { 4, 9, 2 };
        int i = 0, j = 2;
        Swap(ref items[i], ref items[j]);
        Twice(ref items[Next()]);
        Largest(items) = 0;
        ref int last = ref items[2];
        last++;
        XorSwap(ref items[i], ref items[i]);
        Console.WriteLine(string.Join(" ", items) + " " + calls + " " + Doubled(3));

        var pair = (Left: 1, Right: 2);
        Twice(ref pair.Right);
        pair.Left += 10;
        Console.WriteLine(pair);

        int state = 0;
        try { SetThenFail(ref state); } catch { Console.WriteLine(state); }
    }
}
