using System;
using System.Collections.Generic;
using System.Linq;

class Acc
{
    public int V;
    public int[] Arr =
    {
        1,
        2,
        3
    };
    public Acc Next;
    int p;
    public int P
    {
        get
        {
            Console.WriteLine("get");
            return p;
        }

        set
        {
            Console.WriteLine("set " + value);
            p = value;
        }
    }

    public int this[int i]
    {
        get
        {
            Console.WriteLine("iget " + i);
            return Arr[i];
        }

        set
        {
            Console.WriteLine("iset " + i);
            Arr[i] = value;
        }
    }

    public string Name;
    public List<int> L;
}

class Program
{
    static int n;
    static Acc shared = new Acc();
    static int T(int x)
    {
        Console.WriteLine("T" + x);
        return x;
    }

    static Acc A()
    {
        Console.WriteLine("A");
        return shared;
    }

    static int Bump() => ++n;
    static void Show(int a, int b = 2, int c = 3) => Console.WriteLine($"{a} {b} {c}");
    static int Sum(params int[] xs)
    {
        int s = 0;
        foreach (var x in xs)
            s += x;
        return s;
    }

    static void Mut(params int[] xs)
    {
        if (xs.Length > 0)
            xs[0] = 99;
    }

    static void Lab(string l, int w = 1, params string[] r) => Console.WriteLine(l + w + r.Length + string.Join("", r));
    static void Main()
    {
        int i = 1;
        i += i++ + ++i;
        Console.WriteLine(i);
        int[] a =
        {
            0,
            1,
            2,
            3
        };
        i = 0;
        a[i++] = i++;
        a[i] = i = 3;
        Console.WriteLine(string.Join(",", a));
        A().P += T(2);
        A().P++;
        Console.WriteLine(A().P++ + ++A().P);
        A()[T(1)] *= T(3);
        Console.WriteLine(A()[0]--);
        n += Bump();
        Console.WriteLine(n);
        n = n + Bump() * n;
        Console.WriteLine(n);
        Show(c: T(1), a: T(2));
        Show(T(5), c: T(6));
        Show(b: i++, a: i++, c: i);
        Console.WriteLine(Sum() + Sum(1) + Sum(1, 2, 3) + Sum(a));
        Mut(a);
        Mut();
        Console.WriteLine(a[0]);
        Lab("x");
        Lab("y", 2, "a", "b");
        var x = new Acc();
        var old = x;
        x.Next = x = new Acc();
        Console.WriteLine(old.Next == x);
        A().Name ??= "n" + T(1);
        A().Name ??= "m" + T(2);
        Console.WriteLine(shared.Name);
        (shared.L ??= new()).Add(3);
        Console.WriteLine(shared.L.Count);
        Acc z = null;
        Console.WriteLine(z?.Next?.V ?? -1);
        Console.WriteLine(z?.Arr[T(0)] == null);
        z?.L.Add(T(9));
        Console.WriteLine(old?.Next?.Name?.Length > 0);
        z?.V = T(4);
        old?.V += T(5);
        Console.WriteLine(old.V);
        (i, a[i % 4]) = (0, 77);
        Console.WriteLine(string.Join(",", a));
        (a[0], a[1], _) = (a[1], a[0], T(8));
        (double d, (long q, string s)) = (1, (2, "k"));
        Console.WriteLine(d / 2 + " " + q + s);
        int u, v, w;
        u = v = w = T(3);
        x.P = x.V = u;
        Console.WriteLine(u + v + w + x.V);
        string t = null;
        t += 1;
        t += 'c';
        t += 2.5;
        t += null;
        t += true;
        Console.WriteLine(t);
        byte b = 250;
        b += 10;
        b--;
        char ch = 'a';
        ch++;
        ch += (char)2;
        Console.WriteLine(b + " " + ch);
        int? m = null;
        m++;
        m += 1;
        Console.WriteLine(m == null);
        m ??= 4;
        m *= 2;
        Console.WriteLine(m);
        var dict = new Dictionary<string, int>
        {
            {
                "a",
                1
            }
        };
        dict["a"]++;
        dict["a"] += dict["b"] = 5;
        Console.WriteLine(dict["a"] + " " + dict["b"]--);
        var fs = new List<Func<int>>();
        for (int k = 0; k < 3; k++)
        {
            int j = k;
            fs.Add(() => j++ + k);
        }

        Console.WriteLine(string.Join(",", fs.Select(f => f() + f())));
        while ((i = T(i + 1)) < 3 && i-- > -5)
            i += 1;
        var tl = new List<(int A, string B)>
        {
            (1, "x")
        };
        var t0 = tl[0];
        t0.A++;
        Console.WriteLine(tl[0].A + " " + t0.A);
        var ta = new (int X, int Y)[2];
        ta[T(1)].Y += 4;
        Console.WriteLine(ta[1]);
        Console.WriteLine(i > 0 ? T(1) : i < -1 ? T(2) : throw new Exception());
        bool f1 = false;
        f1 |= T(1) > 0;
        f1 &= T(2) > 5;
        f1 ^= true;
        Console.WriteLine(f1);
    }
}
