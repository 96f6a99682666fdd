using System;

// A quotient is printed as it is, with .NET's 29 digits.
decimal total = 100m;
Console.WriteLine($"{total / 3} {total / 0.5m} {1 / (total * total * total * total)} {-total * 0}");
Console.WriteLine($"{decimal.MaxValue} {decimal.MinValue} {decimal.Zero} {decimal.One} {decimal.MinusOne}");
Console.WriteLine($"{decimal.Add(total, 1)} {decimal.Subtract(total, 1)} {decimal.Multiply(total, 1.5m)}");
Console.WriteLine($"{decimal.Divide(total, 7)} {decimal.Negate(total)} {decimal.Compare(total, 1)} {1.50m.Scale}");
Console.WriteLine($"{decimal.ToInt32(9.9m)} {decimal.ToInt64(-9.9m)} {decimal.ToDouble(1 / 3m)}");
Console.WriteLine($"{decimal.Remainder(total, 7)} {decimal.IsInteger(2.0m)} {new decimal(4) / 3} {new decimal(0.25)}");
