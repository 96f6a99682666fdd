using System;

class Tri
{
    public int V;
    public Tri(int v)
    {
        V = v;
    }

    public static bool operator true (Tri t) => t.V > 0;
    public static bool operator false (Tri t) => t.V < 0;
    public static Tri operator &(Tri a, Tri b) => new Tri(Math.Min(a.V, b.V));
    public static Tri operator |(Tri a, Tri b) => new Tri(Math.Max(a.V, b.V));
    public static Tri operator !(Tri a) => new Tri(-a.V);
    public override string ToString() => "T" + V;
}

struct Meter
{
    public double V;
    public static implicit operator double (Meter m) => m.V;
    public static explicit operator Meter(int i) => new Meter
    {
        V = i
    };
    public static Meter operator ++(Meter m)
    {
        m.V++;
        return m;
    }
}

class Flag
{
    public bool On;
    public static implicit operator bool (Flag f) => f != null && f.On;
}

struct Sat
{
    public byte B;
    public static Sat operator +(Sat a, Sat b) => new Sat
    {
        B = (byte)(a.B + b.B)
    };
    public static Sat operator checked +(Sat a, Sat b) => new Sat
    {
        B = checked((byte)(a.B + b.B))
    };
    public static Sat operator <<(Sat a, int n) => new Sat
    {
        B = (byte)(a.B << n)
    };
    public static Sat operator >>>(Sat a, int n) => new Sat
    {
        B = (byte)(a.B >> n)
    };
}

[Flags]
enum Perm : byte
{
    None = 0,
    R = 1,
    W = 2,
    X = 4
}

enum Big : long
{
    A = 1L << 40
}

enum Day
{
    Mon,
    Tue,
    Wed
}

class P
{
    static Tri T(int v)
    {
        Console.Write(v + ";");
        return new Tri(v);
    }

    static void Main()
    {
        Console.WriteLine(T(1) && T(0) || !T(-1));
        if (T(-1) && T(1))
            Console.WriteLine("y");
        Console.WriteLine(T(0) ? "a" : "b");
        while (!T(1))
        {
        }

        Meter m = (Meter)3.9;
        m++;
        Console.WriteLine(m / 2 + " " + (int)m + " " + (m > 3) + " " + Math.Sqrt(m));
        var old = m++;
        Console.WriteLine(old.V);
        Flag f = null;
        Console.WriteLine(!f);
        Console.WriteLine(f || true);
        Console.WriteLine(new Flag { On = true } && !f);
        Console.WriteLine(f == false);
        var s = new Sat
        {
            B = 200
        };
        Console.WriteLine((s + s).B + " " + (s << 1 >>> 2).B);
        try
        {
            Console.WriteLine(checked(s + s).B);
        }
        catch (OverflowException)
        {
            Console.WriteLine("of");
        }

        Perm p = Perm.R | Perm.X;
        Console.WriteLine($"{~p} {(int)~p} {p & ~Perm.R} {(Perm)8} {(p & Perm.W) == 0} {p != 0} {(double)p / 2} {(Perm)3.9} {(char)(Perm)65} {unchecked((int)Big.A)} {(Day)p} {(decimal)p}");
        Day d = Day.Wed;
        d++;
        Console.WriteLine($"{d} {(Day)(((int)d + 1) % 3)} {d - Day.Mon} {d - 1} {(Day)(-1)} {(int)(Day)(-7) % 3} {(Day)'\u0001'}");
        Day z = 0;
        Console.WriteLine(z);
        bool A(bool b)
        {
            Console.Write(b ? "t" : "f");
            return b;
        }

        bool r = A(false) & A(true) | A(true) ^ A(false);
        r &= A(false);
        r |= A(true);
        Console.WriteLine(r);
        int i = 0;
        Console.WriteLine(i++ + i++ * i-- - -i);
        int[] a =
        {
            1,
            2,
            3
        };
        a[i] = i = 2;
        a[i--] += a[i];
        Console.WriteLine(string.Join(",", a) + i);
        int zero = 0, k = 1;
        try
        {
            Console.WriteLine(k / zero + k++);
        }
        catch (DivideByZeroException e)
        {
            Console.WriteLine(e.Message + k);
        }

        try
        {
            _ = k % zero;
            Console.WriteLine("no");
        }
        catch (DivideByZeroException)
        {
            Console.WriteLine("dz");
        }

        try
        {
            long q = 5L / zero;
            Console.WriteLine("no");
        }
        catch (ArithmeticException e)
        {
            Console.WriteLine(e.Message);
        }

        try
        {
            decimal dz = zero;
            Console.WriteLine(dz / dz);
        }
        catch (DivideByZeroException e)
        {
            Console.WriteLine(e.Message);
        }

        try
        {
            decimal dz = zero;
            Console.WriteLine(5 % dz);
        }
        catch (Exception e)
        {
            Console.WriteLine(e.Message);
        }

        try
        {
            int mn = int.MinValue;
            Console.WriteLine(mn / (zero - 1));
        }
        catch (OverflowException e)
        {
            Console.WriteLine(e.Message);
        }

        try
        {
            checked
            {
                byte b = 255;
                b++;
            }
        }
        catch (OverflowException)
        {
            Console.WriteLine("b");
        }

        try
        {
            Console.WriteLine(checked((Perm)(k * 300)));
        }
        catch (OverflowException)
        {
            Console.WriteLine("e");
        }
    }
}
