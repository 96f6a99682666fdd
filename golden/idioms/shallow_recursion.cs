using System;

interface IDrink
{
    int Cost();
}

class Coffee : IDrink
{
    public int Cost() => 3;
}

class WithMilk : IDrink
{
    readonly IDrink inner;

    public WithMilk(IDrink inner) { this.inner = inner; }

    public int Cost() => inner.Cost() + 1;
}

class Program
{
    static int Depth(int n) => n <= 0 ? 0 : 1 + Depth(n - 1);

    static int Bits(long n) => n < 2 ? 1 : 1 + Bits(n / 2);

    static long Gcd(long a, long b) => b == 0 ? a : Gcd(b, a % b);

    static int NeverCalled(int n) => NeverCalled(n + 1);

    static void Main()
    {
        Console.WriteLine($"{Depth(20)} {Bits(long.MaxValue)} {Gcd(1134903170, 701408733)}");
        Console.WriteLine(new WithMilk(new WithMilk(new Coffee())).Cost());
    }
}
