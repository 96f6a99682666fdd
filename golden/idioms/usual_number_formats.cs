using System;
using System.Numerics;

foreach (double x in new[] { 2.675, 0.125, -0.001, 1234567.891, 1e21, double.NaN, double.NegativeInfinity })
    Console.WriteLine($"{x:F2} {x:N1} {x:0.00}");

for (int i = 1; i < 3; i++) Console.WriteLine($"{i / 3.0:F3}");

foreach (string text in new[] { " +12\t", "-0002147483648", "2147483648", "99999999999999", "0", "1_0", "", "- 1", "7\0", "١", null })
{
    try { Console.WriteLine($"{int.TryParse(text, out _)} {int.Parse(text)}"); }
    catch (Exception error) { Console.WriteLine(error.Message); }
}

Console.WriteLine(BigInteger.Parse("123456789012345678901234567890") + BigInteger.Parse("-1"));
