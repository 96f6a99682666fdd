readonly record struct Percent(int Value)
{
    public static Percent operator +(Percent a, Percent b) => new(Math.Min(100, a.Value + b.Value));
    public static Percent operator checked +(Percent a, Percent b) =>
        a.Value + b.Value > 100 ? throw new OverflowException("over 100") : new(a.Value + b.Value);
    public static Percent operator -(Percent a, Percent b) => new(Math.Max(0, a.Value - b.Value));
    public static explicit operator Percent(int n) => new(Math.Clamp(n, 0, 100));
    public static explicit operator checked Percent(int n) => n is < 0 or > 100 ? throw new OverflowException("range") : new(n);
}

class Program
{
    static Percent Add(Percent a, Percent b) => a + b;

    static void Try(Func<Percent> f)
    {
        try { Console.WriteLine(f().Value); }
        catch (OverflowException e) { Console.WriteLine(e.Message); }
    }

    static void Main()
    {
        Percent a = new(70), b = new(45);
        Try(() => a + b);
        Try(() => checked(a + b));
        Try(() => checked(b + b));
        Try(() => checked(b - a));
        Try(() => checked(Add(a, b)));
        Try(() => (Percent)250);
        Try(() => checked((Percent)250));
        Try(() => { checked { var c = b; c += unchecked(a + a); return c; } });
    }
}
