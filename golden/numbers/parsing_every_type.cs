using System;
using System.Globalization;
using System.Numerics;

IFormatProvider german = new CultureInfo("de-DE");

Console.WriteLine($"{sbyte.Parse("+12")} {sbyte.Parse("15", german)} {sbyte.Parse("F0", NumberStyles.HexNumber)} {sbyte.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{sbyte.TryParse("300", out sbyte someSByte)} {someSByte} {sbyte.TryParse("-1", german, out someSByte)} {someSByte}");
Console.WriteLine($"{sbyte.TryParse("1e2", NumberStyles.Float, german, out someSByte)} {someSByte}");

Console.WriteLine($"{byte.Parse("+12")} {byte.Parse("15", german)} {byte.Parse("F0", NumberStyles.HexNumber)} {byte.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{byte.TryParse("300", out byte someByte)} {someByte} {byte.TryParse("-1", german, out someByte)} {someByte}");
Console.WriteLine($"{byte.TryParse("1e2", NumberStyles.Float, german, out someByte)} {someByte}");

Console.WriteLine($"{short.Parse("+12")} {short.Parse("15", german)} {short.Parse("F0", NumberStyles.HexNumber)} {short.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{short.TryParse("300", out short someInt16)} {someInt16} {short.TryParse("-1", german, out someInt16)} {someInt16}");
Console.WriteLine($"{short.TryParse("1e2", NumberStyles.Float, german, out someInt16)} {someInt16}");

Console.WriteLine($"{ushort.Parse("+12")} {ushort.Parse("15", german)} {ushort.Parse("F0", NumberStyles.HexNumber)} {ushort.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{ushort.TryParse("300", out ushort someUInt16)} {someUInt16} {ushort.TryParse("-1", german, out someUInt16)} {someUInt16}");
Console.WriteLine($"{ushort.TryParse("1e2", NumberStyles.Float, german, out someUInt16)} {someUInt16}");

Console.WriteLine($"{int.Parse("+12")} {int.Parse("15", german)} {int.Parse("F0", NumberStyles.HexNumber)} {int.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{int.TryParse("300", out int someInt32)} {someInt32} {int.TryParse("-1", german, out someInt32)} {someInt32}");
Console.WriteLine($"{int.TryParse("1e2", NumberStyles.Float, german, out someInt32)} {someInt32}");

Console.WriteLine($"{uint.Parse("+12")} {uint.Parse("15", german)} {uint.Parse("F0", NumberStyles.HexNumber)} {uint.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{uint.TryParse("300", out uint someUInt32)} {someUInt32} {uint.TryParse("-1", german, out someUInt32)} {someUInt32}");
Console.WriteLine($"{uint.TryParse("1e2", NumberStyles.Float, german, out someUInt32)} {someUInt32}");

Console.WriteLine($"{long.Parse("+12")} {long.Parse("15", german)} {long.Parse("F0", NumberStyles.HexNumber)} {long.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{long.TryParse("300", out long someInt64)} {someInt64} {long.TryParse("-1", german, out someInt64)} {someInt64}");
Console.WriteLine($"{long.TryParse("1e2", NumberStyles.Float, german, out someInt64)} {someInt64}");

Console.WriteLine($"{ulong.Parse("+12")} {ulong.Parse("15", german)} {ulong.Parse("F0", NumberStyles.HexNumber)} {ulong.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{ulong.TryParse("300", out ulong someUInt64)} {someUInt64} {ulong.TryParse("-1", german, out someUInt64)} {someUInt64}");
Console.WriteLine($"{ulong.TryParse("1e2", NumberStyles.Float, german, out someUInt64)} {someUInt64}");

Console.WriteLine($"{float.Parse("+12")} {float.Parse("1,5", german)} {float.Parse("(0)", NumberStyles.Any)} {float.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{float.TryParse("300", out float someSingle)} {someSingle} {float.TryParse("-1", german, out someSingle)} {someSingle}");
Console.WriteLine($"{float.TryParse("1e2", NumberStyles.Float, german, out someSingle)} {someSingle}");

Console.WriteLine($"{double.Parse("+12")} {double.Parse("1,5", german)} {double.Parse("(0)", NumberStyles.Any)} {double.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{double.TryParse("300", out double someDouble)} {someDouble} {double.TryParse("-1", german, out someDouble)} {someDouble}");
Console.WriteLine($"{double.TryParse("1e2", NumberStyles.Float, german, out someDouble)} {someDouble}");

Console.WriteLine($"{decimal.Parse("+12")} {decimal.Parse("1,5", german)} {decimal.Parse("(0)", NumberStyles.Any)} {decimal.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{decimal.TryParse("300", out decimal someDecimal)} {someDecimal} {decimal.TryParse("-1", german, out someDecimal)} {someDecimal}");
Console.WriteLine($"{decimal.TryParse("1e2", NumberStyles.Float, german, out someDecimal)} {someDecimal}");

Console.WriteLine($"{BigInteger.Parse("+12")} {BigInteger.Parse("15", german)} {BigInteger.Parse("F0", NumberStyles.HexNumber)} {BigInteger.Parse("1,00", NumberStyles.Number, german)}");
Console.WriteLine($"{BigInteger.TryParse("300", out BigInteger someBig)} {someBig} {BigInteger.TryParse("-1", german, out someBig)} {someBig}");
Console.WriteLine($"{BigInteger.TryParse("1e2", NumberStyles.Float, german, out someBig)} {someBig}");

ReadOnlySpan<char> digits = "a123".AsSpan(1);
Console.WriteLine($"{int.Parse(digits)} {long.Parse(digits)} {int.TryParse(digits, out _)} {long.TryParse(digits, out _)}");
Console.WriteLine($"{bool.Parse(" TRUE ")} {bool.TryParse("no", out _)}");

NumberStyles[] styles =
{
    NumberStyles.None,
    NumberStyles.AllowLeadingWhite,
    NumberStyles.AllowTrailingWhite,
    NumberStyles.AllowLeadingSign,
    NumberStyles.AllowTrailingSign,
    NumberStyles.AllowParentheses,
    NumberStyles.AllowDecimalPoint,
    NumberStyles.AllowThousands,
    NumberStyles.AllowExponent,
    NumberStyles.AllowCurrencySymbol,
    NumberStyles.AllowHexSpecifier,
    NumberStyles.Integer,
    NumberStyles.Currency,
    NumberStyles.BinaryNumber,
};
foreach (NumberStyles style in styles)
{
    foreach (string text in new[] { "10", " 1", "1 ", "-1", "1-", "(1)", "1.0", "1.5", "1,0", "1e1", "$1", "a" })
        Console.Write(int.TryParse(text, style, null, out int value) ? $"{value} " : "no ");
    Console.WriteLine();
}

Console.WriteLine($"{double.Parse(digits)} {decimal.Parse(digits)} {double.TryParse(digits, out _)} {decimal.TryParse(digits, out _)}");
