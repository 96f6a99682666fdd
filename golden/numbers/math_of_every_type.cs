using System;

double real = 0.625;
float single = 0.625f;
decimal money = -2.345m;

Console.WriteLine($"{Math.Sin(real):F5} {Math.Cos(real):F5} {Math.Tan(real):F5} {Math.Atan(real):F5}");
Console.WriteLine($"{Math.Tanh(real):F5} {Math.Asinh(real):F5} {Math.Cbrt(real):F5} {Math.Asin(real):F5}");
Console.WriteLine($"{Math.Acos(real):F5} {Math.Sinh(real):F5} {Math.Cosh(real):F5} {Math.Atanh(real):F5}");
Console.WriteLine($"{Math.Exp(real):F5} {Math.Log(real):F5} {Math.Log2(real):F5} {Math.Log10(real):F5} {Math.Sqrt(real):F5}");
Console.WriteLine($"{Math.Acosh(real + 1):F5} {Math.Log(real, 3):F5} {Math.Pow(real, 3)} {Math.CopySign(real, -1)} {Math.Atan2(real, 1):F5}");

Console.WriteLine($"{MathF.Sin(single):F5} {MathF.Cos(single):F5} {MathF.Tan(single):F5} {MathF.Atan(single):F5}");
Console.WriteLine($"{MathF.Tanh(single):F5} {MathF.Asinh(single):F5} {MathF.Cbrt(single):F5} {MathF.Asin(single):F5}");
Console.WriteLine($"{MathF.Acos(single):F5} {MathF.Sinh(single):F5} {MathF.Cosh(single):F5} {MathF.Atanh(single):F5}");
Console.WriteLine($"{MathF.Exp(single):F5} {MathF.Log(single):F5} {MathF.Log2(single):F5} {MathF.Log10(single):F5} {MathF.Sqrt(single):F5}");
Console.WriteLine($"{MathF.Acosh(single + 1):F5} {MathF.Log(single, 3):F5} {MathF.Pow(single, 3)} {MathF.CopySign(single, -1)} {MathF.Atan2(single, 1):F5}");

Console.WriteLine($"{double.Sin(real):F5} {double.Cos(real):F5} {double.Tan(real):F5} {double.Atan(real):F5}");
Console.WriteLine($"{double.Tanh(real):F5} {double.Asinh(real):F5} {double.Cbrt(real):F5} {double.Asin(real):F5}");
Console.WriteLine($"{double.Acos(real):F5} {double.Sinh(real):F5} {double.Cosh(real):F5} {double.Atanh(real):F5}");
Console.WriteLine($"{double.Exp(real):F5} {double.Log(real):F5} {double.Log2(real):F5} {double.Log10(real):F5} {double.Sqrt(real):F5}");
Console.WriteLine($"{double.Acosh(real + 1):F5} {double.Log(real, 3):F5} {double.Pow(real, 3)} {double.CopySign(real, -1)} {double.Atan2(real, 1):F5}");
Console.WriteLine($"{Math.PI} {Math.E} {Math.Tau} {MathF.PI} {MathF.E} {double.Pi} {double.E}");
Console.WriteLine($"{double.Hypot(3, 4)} {double.DegreesToRadians(30)} {double.RadiansToDegrees(real)} {Math.IEEERemainder(7, 2)}");
Console.WriteLine($"{MathF.Abs(-single)} {MathF.Sign(single)} {MathF.Min(single, 1)} {MathF.Max(single, 1)}");

Console.WriteLine($"{Math.Round(real)} {Math.Round(real, 2)} {Math.Round(real, MidpointRounding.ToZero)}");
Console.WriteLine($"{Math.Round(real, 2, MidpointRounding.AwayFromZero)} {Math.Floor(-real)} {Math.Ceiling(-real)} {Math.Truncate(-real)}");
Console.WriteLine($"{Math.Round(money)} {Math.Round(money, 2)} {Math.Round(money, MidpointRounding.ToZero)}");
Console.WriteLine($"{Math.Round(money, 2, MidpointRounding.AwayFromZero)} {Math.Floor(-money)} {Math.Ceiling(-money)} {Math.Truncate(-money)}");
Console.WriteLine($"{MathF.Round(single)} {MathF.Round(single, 2)} {MathF.Round(single, MidpointRounding.ToZero)}");
Console.WriteLine($"{MathF.Round(single, 2, MidpointRounding.AwayFromZero)} {MathF.Floor(-single)} {MathF.Ceiling(-single)} {MathF.Truncate(-single)}");
Console.WriteLine($"{double.Round(real)} {double.Round(real, 2)} {double.Round(real, MidpointRounding.ToZero)}");
Console.WriteLine($"{double.Round(real, 2, MidpointRounding.AwayFromZero)} {double.Floor(-real)} {double.Ceiling(-real)} {double.Truncate(-real)}");
Console.WriteLine($"{decimal.Round(money)} {decimal.Round(money, 2)} {decimal.Round(money, MidpointRounding.ToZero)}");
Console.WriteLine($"{decimal.Round(money, 2, MidpointRounding.AwayFromZero)} {decimal.Floor(-money)} {decimal.Ceiling(-money)} {decimal.Truncate(-money)}");
foreach (var mode in new[] { MidpointRounding.ToEven, MidpointRounding.ToNegativeInfinity, MidpointRounding.ToPositiveInfinity })
    Console.WriteLine($"{Math.Round(real, 2, mode)} {Math.Round(money, 2, mode)}");

sbyte someSByte = -9;
Console.WriteLine($"{Math.Max(someSByte, (sbyte)5)} {Math.Min(someSByte, (sbyte)5)} {Math.Clamp(someSByte, (sbyte)1, (sbyte)5)} {Math.Abs(someSByte)} {Math.Sign(someSByte)}");

byte someByte = 9;
Console.WriteLine($"{Math.Max(someByte, (byte)5)} {Math.Min(someByte, (byte)5)} {Math.Clamp(someByte, (byte)1, (byte)5)}");

short someInt16 = -9;
Console.WriteLine($"{Math.Max(someInt16, (short)5)} {Math.Min(someInt16, (short)5)} {Math.Clamp(someInt16, (short)1, (short)5)} {Math.Abs(someInt16)} {Math.Sign(someInt16)}");

ushort someUInt16 = 9;
Console.WriteLine($"{Math.Max(someUInt16, (ushort)5)} {Math.Min(someUInt16, (ushort)5)} {Math.Clamp(someUInt16, (ushort)1, (ushort)5)}");

int someInt32 = -9;
Console.WriteLine($"{Math.Max(someInt32, (int)5)} {Math.Min(someInt32, (int)5)} {Math.Clamp(someInt32, (int)1, (int)5)} {Math.Abs(someInt32)} {Math.Sign(someInt32)}");
Console.WriteLine($"{int.Max(someInt32, (int)5)} {int.Min(someInt32, (int)5)} {int.Clamp(someInt32, (int)1, (int)5)} {int.Abs(someInt32)} {int.Sign(someInt32)}");
Console.WriteLine($"{Math.DivRem(someInt32, 4, out int restInt32)} {restInt32} {Math.DivRem(-someInt32, 4)} {int.DivRem(someInt32, -4)}");
Console.WriteLine($"{int.IsEvenInteger(someInt32)} {int.IsOddInteger(someInt32)} {int.IsNegative(someInt32)} {int.IsPositive(someInt32)}");

uint someUInt32 = 9;
Console.WriteLine($"{Math.Max(someUInt32, (uint)5)} {Math.Min(someUInt32, (uint)5)} {Math.Clamp(someUInt32, (uint)1, (uint)5)}");

long someInt64 = -9;
Console.WriteLine($"{Math.Max(someInt64, (long)5)} {Math.Min(someInt64, (long)5)} {Math.Clamp(someInt64, (long)1, (long)5)} {Math.Abs(someInt64)} {Math.Sign(someInt64)}");
Console.WriteLine($"{long.Max(someInt64, (long)5)} {long.Min(someInt64, (long)5)} {long.Clamp(someInt64, (long)1, (long)5)} {long.Abs(someInt64)} {long.Sign(someInt64)}");
Console.WriteLine($"{Math.DivRem(someInt64, 4, out long restInt64)} {restInt64} {Math.DivRem(-someInt64, 4)} {long.DivRem(someInt64, -4)}");
Console.WriteLine($"{long.IsEvenInteger(someInt64)} {long.IsOddInteger(someInt64)} {long.IsNegative(someInt64)} {long.IsPositive(someInt64)}");

ulong someUInt64 = 9;
Console.WriteLine($"{Math.Max(someUInt64, (ulong)5)} {Math.Min(someUInt64, (ulong)5)} {Math.Clamp(someUInt64, (ulong)1, (ulong)5)}");

float someSingle = -9;
Console.WriteLine($"{Math.Max(someSingle, (float)5)} {Math.Min(someSingle, (float)5)} {Math.Clamp(someSingle, (float)1, (float)5)} {Math.Abs(someSingle)} {Math.Sign(someSingle)}");

double someDouble = -9;
Console.WriteLine($"{Math.Max(someDouble, (double)5)} {Math.Min(someDouble, (double)5)} {Math.Clamp(someDouble, (double)1, (double)5)} {Math.Abs(someDouble)} {Math.Sign(someDouble)}");
Console.WriteLine($"{double.Max(someDouble, (double)5)} {double.Min(someDouble, (double)5)} {double.Clamp(someDouble, (double)1, (double)5)} {double.Abs(someDouble)} {double.Sign(someDouble)}");

decimal someDecimal = -9;
Console.WriteLine($"{Math.Max(someDecimal, (decimal)5)} {Math.Min(someDecimal, (decimal)5)} {Math.Clamp(someDecimal, (decimal)1, (decimal)5)} {Math.Abs(someDecimal)} {Math.Sign(someDecimal)}");
Console.WriteLine($"{decimal.Max(someDecimal, (decimal)5)} {decimal.Min(someDecimal, (decimal)5)} {decimal.Clamp(someDecimal, (decimal)1, (decimal)5)} {decimal.Abs(someDecimal)} {decimal.Sign(someDecimal)}");
Console.WriteLine($"{Math.BigMul(2_000_000_000, someInt32)}");

Console.WriteLine($"{float.Sin(single):F5} {float.Cos(single):F5} {float.Tan(single):F5} {float.Atan(single):F5}");
Console.WriteLine($"{float.Tanh(single):F5} {float.Asinh(single):F5} {float.Cbrt(single):F5} {float.Asin(single):F5}");
Console.WriteLine($"{float.Acos(single):F5} {float.Sinh(single):F5} {float.Cosh(single):F5} {float.Atanh(single):F5}");
Console.WriteLine($"{float.Exp(single):F5} {float.Log(single):F5} {float.Log2(single):F5} {float.Log10(single):F5} {float.Sqrt(single):F5}");
Console.WriteLine($"{float.Acosh(single + 1):F5} {float.Log(single, 3):F5} {float.Pow(single, 3)} {float.CopySign(single, -1)}");
Console.WriteLine($"{float.Atan2(single, 1):F5} {float.Min(single, 1)} {float.Max(single, 1)} {float.Clamp(single, 1, 2)}");
Console.WriteLine($"{float.Abs(single)} {float.Sign(single)} {float.Pi} {MathF.Tau} {double.Tau} {double.Lerp(2, 10, real)}");
Console.WriteLine($"{Math.ScaleB(real, 4)} {Math.BitIncrement(real)} {Math.BitDecrement(real)} {Math.SinCos(0)}");
