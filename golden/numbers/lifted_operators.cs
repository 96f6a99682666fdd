using System;

enum Color
{
    Red,
    Green = 5
}

struct Money
{
    public int V;
    public Money(int v)
    {
        V = v;
    }

    public static Money operator +(Money a, Money b) => new Money(a.V + b.V);
    public static bool operator ==(Money a, Money b) => a.V == b.V;
    public static bool operator !=(Money a, Money b) => a.V != b.V;
    public static bool operator <(Money a, Money b) => a.V < b.V;
    public static bool operator>(Money a, Money b) => a.V > b.V;
    public static Money operator -(Money a) => new Money(-a.V);
    public static implicit operator Money(int v) => new Money(v);
    public static explicit operator double (Money m) => m.V / 100.0;
    public override bool Equals(object o) => o is Money m && m == this;
    public override int GetHashCode() => V;
    public override string ToString() => "$" + V;
}

class P
{
    static int? N(int? v)
    {
        Console.Write("n");
        return v;
    }

    static void Main()
    {
        int? a = 7, n = null;
        long? l = a;
        double? d = a;
        byte? b = 255;
        char? c = 'x';
        decimal? m = 1.5m;
        Color? col = Color.Green, nc = null;
        Console.WriteLine($"{a / 2} {-a % 4} {n + 1} {l * a} {d / 2} {~a} {a << 2} {m * a} {c + 1} {c == 'x'} {c > 'a'}");
        b++;
        n++;
        a += 3;
        a--;
        Console.WriteLine($"{b} {n} {a} {N(n) + N(a)} {N(n) < N(a)} {N(a) >= N(a)} {n >= n} {n == n}");
        Console.WriteLine($"{col == Color.Green} {nc == Color.Green} {col > Color.Red} {(int? )col} {(int? )nc} {(Color? )a} {col | Color.Red} {col - 1} {(int)col}");
        Money? x = 5, y = null;
        Console.WriteLine($"{x + x} {x + y} {x == y} {y == y} {x == 5} {x < 6} {y < 6} {-x} {(double? )x} {(double? )y} {x != null} {y == null}");
        int? k = 3;
        Money? z = k;
        Console.WriteLine(z);
        z = n;
        Console.WriteLine(z.HasValue);
        Console.WriteLine((int? )d + " " + (byte? )(a * 100) + " " + (long)a + " " + (double)a / 2 + " " + (a is int v ? v : 0) + (a is> 3));
        DateTime? t = new DateTime(2020, 1, 2);
        TimeSpan? s = t - new DateTime(2020, 1, 1);
        Console.WriteLine($"{s} {t > DateTime.MinValue} {t == null}");
        int? big = int.MaxValue;
        Console.WriteLine(big + 1);
        object o = a;
        Console.WriteLine((int? )o + 1);
        Console.WriteLine(o as int? ?? -1);
        bool? q = null;
        if (q != true)
            Console.WriteLine(q ^ true);
        q &= false;
        Console.WriteLine(q);
        Console.WriteLine((a, n) == (9, null));
        (long, double) tp = (1, 2);
        var ti = (3, 4);
        tp = ti;
        Console.WriteLine(tp.Item2 / 8);
    }
}
