using System;
using System.Collections.Generic;
using System.Linq;

class TempArgs : EventArgs
{
    public double Degrees { get; }

    public TempArgs(double d) => Degrees = d;
}

interface INotify
{
    event Action<string> Said;
}

class Sensor : INotify
{
    public event EventHandler<TempArgs> Changed;
    public event Action<string> Said = delegate
    {
    };
    public static event Action Any;
    EventHandler custom;
    public event EventHandler Custom
    {
        add
        {
            Console.WriteLine("add");
            custom += value;
        }

        remove
        {
            custom -= value;
        }
    }

    public void Set(double d)
    {
        Changed?.Invoke(this, new TempArgs(d));
        Said("set");
        if (Any != null)
            Any();
        var h = custom;
        if (h != null)
            h(this, EventArgs.Empty);
    }
}

class Display
{
    string name;
    public Display(string n)
    {
        name = n;
    }

    public void On(object s, TempArgs e) => Console.WriteLine($"{name}: {e.Degrees}");
}

delegate int Op(int a, int b = 10);
delegate void Log(string f, params object[] args);
static class Ext
{
    public static string Shout(this string s) => s + "!";
    public static void Inc(ref this int i) => i++;
    public static void Deconstruct(this Display d, out int a, out int b)
    {
        a = 1;
        b = 2;
    }
}

class Program
{
    static Func<int, int> Compose(Func<int, int> f, Func<int, int> g) => x => g(f(x));
    static Func<int> Counter()
    {
        int c = 0;
        return () => ++c;
    }

    static bool TryDiv(int a, int b, out int q, out int r)
    {
        if (b == 0)
        {
            q = r = 0;
            return false;
        }

        q = a / b;
        r = a % b;
        return true;
    }

    static void Main()
    {
        var s = new Sensor();
        var d = new Display("d");
        s.Changed += d.On;
        s.Changed += (_, e) => Console.WriteLine(e.Degrees * 2);
        s.Set(1.5);
        s.Changed -= d.On;
        INotify n = s;
        n.Said += Console.WriteLine;
        Sensor.Any += () => Console.WriteLine("any");
        s.Custom += (o, e) =>
        {
            Console.WriteLine("c1");
            Console.WriteLine(o is Sensor);
        };
        s.Set(2);
        Op add = (x, y) => x + y;
        Console.WriteLine(add(1) + add(b: 1, a: 2));
        Log l = (f, a) => Console.WriteLine(f + a.Length);
        l("k", 1, 2);
        l("z");
        Func<int, int> fib = null;
        fib = k => k < 2 ? k : fib(k - 1) + fib(k - 2);
        Console.WriteLine(fib(10));
        var c = Counter();
        c();
        Console.WriteLine(c() + Compose(x => x + 1, x => x * 2)(3));
        Func<string> sh = "hi".Shout;
        Console.WriteLine(sh());
        var ops = new Dictionary<string, Func<double, double, double>>
        {
            ["+"] = (a, b) => a + b,
            ["max"] = Math.Max,
            ["/"] = (a, b) =>
            {
                if (b == 0)
                    return 0;
                return a / b;
            }
        };
        foreach (var(k, f)in ops)
            Console.WriteLine(k + f(3, 2));
        int i = 1;
        i.Inc();
        Console.WriteLine(i);
        var(p, q) = d;
        Console.WriteLine(p + q);
        if (TryDiv(7, 2, out var qq, out _) && qq > 1)
            Console.WriteLine(qq);
        while (TryDiv(qq, 2, out qq, out int r) && qq > 0)
            Console.WriteLine(r);
        Console.WriteLine(string.Join(",", new[] { "1", "x", "3" }.Select(t => int.TryParse(t, out var v) ? v : -1)));
        Console.WriteLine(string.Join(",", new[] { 4, 5 }.Where(t => TryDiv(t, 2, out _, out var rem) && rem == 0)));
        Console.WriteLine(Local(3));
        int total = 0;
        Add(2);
        Add(3);
        Console.WriteLine(total);
        int Local(int z) => z == 0 ? 1 : z * Local(z - 1);
        void Add(int z)
        {
            total += z;
        }

        dynamic dy = 5;
        dy = dy + 2.5;
        Console.WriteLine(dy);
        dy = "abc";
        Console.WriteLine(dy.Length + dy.ToUpper());
        dy = new TempArgs(3);
        Console.WriteLine(dy.Degrees);
        dy = new List<int>
        {
            1
        };
        dy.Add(2);
        Console.WriteLine(dy.Count + dy[1]);
        dynamic ex = new System.Dynamic.ExpandoObject();
        ex.Name = "e";
        ex.Age = 3;
        ex.Age++;
        Console.WriteLine(ex.Name + ex.Age);
        var lam = (int a, int b = 2) => a * b;
        Console.WriteLine(lam(4));
        Action e1 = s.Changed2;
        Action e2 = s.Changed2;
        Console.WriteLine(e1 == e2);
    }
}

static class E2
{
    public static void Changed2(this Sensor s)
    {
    }
}
