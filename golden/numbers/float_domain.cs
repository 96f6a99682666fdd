using System;

// A zero reaches a divisor, so infinities and NaN are kept.
static double Ratio(double part, double whole) => part / whole;

double endless = Ratio(1, 0), unknown = Ratio(0, 0);
Console.WriteLine($"{endless} {unknown} {Ratio(1, 4)} {!(unknown < 1)} {Math.Max(1, unknown)}");
Console.WriteLine($"{(int)endless} {(long)-endless} {(int)unknown} {(byte)endless} {endless % 2}");
Console.WriteLine($"{Math.Sin(endless)} {Math.Atanh(1)} {Math.Sinh(-endless)} {Math.Log10(-endless)}");
Console.WriteLine($"{Math.Floor(endless)} {Math.Log(8, unknown)} {Math.Pow(-endless, 3)}");
Console.WriteLine($"{double.IsNaN(unknown)} {double.IsFinite(endless)} {double.IsInfinity(endless)}");
Console.WriteLine($"{double.IsPositiveInfinity(endless)} {double.IsNegativeInfinity(endless)}");
Console.WriteLine($"{double.IsNegative(-0.0)} {double.IsInteger(endless)} {double.Parse("-∞")}");
Console.WriteLine($"{double.NaN} {double.PositiveInfinity} {double.NegativeInfinity}");

float large = float.MaxValue * 2;
Console.WriteLine($"{float.IsNaN(large)} {float.IsFinite(large)} {float.IsInfinity(large)}");
Console.WriteLine($"{float.IsPositiveInfinity(large)} {float.IsNegativeInfinity(large)}");
Console.WriteLine($"{float.IsNegative(large)} {float.IsInteger(2f)}");
Console.WriteLine($"{float.NaN} {float.PositiveInfinity} {float.NegativeInfinity}");
