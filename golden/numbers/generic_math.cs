using System;
using System.Numerics;

class Program
{
    static T Mean<T>(T[] values) where T : INumber<T>
    {
        T sum = T.Zero;
        foreach (T value in values)
            sum += value;
        return sum / T.CreateChecked(values.Length);
    }

    static string Describe<T>(T a, T b) where T : INumber<T>
    {
        T next = a;
        next++;
        return $"{a - b} {a * b} {a % b} {-a} {next} {T.Abs(a)} {T.Max(a, b)} {T.Min(a, T.One)} "
            + $"{a < b} {a <= b} {a > b} {a >= b} {a == b} {a != b} {T.IsZero(a)} {T.IsNegative(a)}";
    }

    static string Bits<T>(T a) where T : IBinaryInteger<T>
    {
        T less = a;
        less--;
        return $"{a & less} {a | less} {a ^ less} {a << 1} {a >> 1} {T.IsEvenInteger(a)} {T.Clamp(a, T.Zero, T.One)}";
    }

    static void Main()
    {
        Console.WriteLine($"{Bits(12L)} {int.CreateChecked(3.7)}");
        Console.WriteLine($"{Mean(new[] { 1, 2 })} {Mean(new[] { 1.0, 2.0 })} {Mean(new[] { 1m, 2m })}");
        Console.WriteLine(Describe(-7, 2));
        Console.WriteLine(Describe(-7.5, 2));
    }
}
