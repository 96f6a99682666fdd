using System;
using System.Numerics;

foreach (double x in new[] { 1000, -3, -0.0, 0.3, double.NaN, double.PositiveInfinity })
{
    float y = (float)x;
    Console.WriteLine($"{Math.ILogB(x)} {double.IsPositive(x)} {double.IsEvenInteger(x)} {double.IsOddInteger(x)}");
    Console.WriteLine($"{float.IsPositive(y)} {float.IsEvenInteger(y)} {float.IsOddInteger(y)}");
}

float weight = -2.5f;
Console.WriteLine($"{float.Round(weight)} {float.Round(weight, MidpointRounding.AwayFromZero)}");
Console.WriteLine($"{float.Round(weight / 2, 1)} {float.Round(weight / 2, 1, MidpointRounding.AwayFromZero)}");
Console.WriteLine($"{float.Floor(weight)} {float.Ceiling(weight)} {float.Truncate(weight)}");
var (sine, cosine) = MathF.SinCos(weight);
Console.WriteLine($"{sine:F4} {cosine:F4} {Math.DivRem(17u, 5u)} {Math.DivRem(ulong.MaxValue, 10UL)}");

Console.WriteLine($"{new decimal(0.1f)} {new decimal(9007199254740993L)} {new decimal(18000000000000000001UL)}");
Console.WriteLine($"{decimal.ToByte(7.9m)} {decimal.ToInt16(-7.9m)} {decimal.ToSingle(0.1m)} {Convert.ToChar('x')}");

BigInteger big = -BigInteger.Pow(3, 50);
Console.WriteLine($"{BigInteger.IsEvenInteger(big)} {BigInteger.IsOddInteger(big)} {BigInteger.IsNegative(big)}");
var z = new Complex(3, 4);
Console.WriteLine($"{Complex.Negate(z)} {Complex.Reciprocal(z).ToString("F3")} {z:F1}");
