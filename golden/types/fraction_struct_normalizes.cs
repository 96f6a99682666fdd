readonly record struct Fraction : IComparable<Fraction>
{
    public int Top { get; }
    public int Bottom { get; }
    public Fraction(int top, int bottom)
    {
        int g = Gcd(Math.Abs(top), Math.Abs(bottom)) * Math.Sign(bottom);
        (Top, Bottom) = (top / g, bottom / g);
        static int Gcd(int a, int b) => b == 0 ? a : Gcd(b, a % b);
    }
    public static implicit operator Fraction(int n) => new(n, 1);
    public static explicit operator double(Fraction f) => (double)f.Top / f.Bottom;
    public static Fraction operator +(Fraction a, Fraction b) => new(a.Top * b.Bottom + b.Top * a.Bottom, a.Bottom * b.Bottom);
    public int CompareTo(Fraction o) => (Top * o.Bottom).CompareTo(o.Top * Bottom);
    public override string ToString() => Bottom == 1 ? $"{Top}" : $"{Top}/{Bottom}";
}

class Program
{
    static void Main()
    {
        Fraction sum = 0;
        for (int n = 1; n <= 4; n++) sum += new Fraction(1, n);
        Console.WriteLine($"{sum} {(double)sum:F4} {1 + sum} {default(Fraction)}");
        Fraction[] all = { new(2, -4), 3, new(6, 2), new(-1, 2), new(1, 3) };
        Console.WriteLine(string.Join(" ", all.Distinct().Order()));
        Console.WriteLine($"{all[2] == 3} {all[0] != all[3]} {all.Min()}");
    }
}
