using System;
using System.Numerics;

BigInteger power = BigInteger.Pow(7, 30), debt = -power, next = BigInteger.One;
next++;
next--;
Console.WriteLine($"{power / 9} {power % 9} {debt / 9} {debt % 9} {debt % 7 == 0} {next}");
Console.WriteLine($"{power + debt} {power - debt} {power * 2} {power & 255} {debt | 255} {power ^ debt} {~power}");
Console.WriteLine($"{power << 3} {debt >> 70} {power == debt} {power != debt} {power < debt} {power <= debt} {power > debt} {power >= debt}");
Console.WriteLine($"{BigInteger.Add(power, 1)} {BigInteger.Subtract(1, power)} {BigInteger.Multiply(3, power)}");
Console.WriteLine($"{BigInteger.Divide(debt, 10)} {BigInteger.Remainder(debt, 10)} {BigInteger.DivRem(debt, 10)}");
Console.WriteLine($"{BigInteger.DivRem(power, 10, out BigInteger rest)} {rest} {BigInteger.Compare(debt, 0)}");
Console.WriteLine($"{BigInteger.Abs(debt)} {BigInteger.Negate(debt)} {BigInteger.Min(debt, 1)} {BigInteger.Max(debt, 1)}");
Console.WriteLine($"{BigInteger.ModPow(3, power, 1000)} {BigInteger.ModPow(debt, 3, 1000)} {BigInteger.GreatestCommonDivisor(debt, 98)}");
Console.WriteLine($"{BigInteger.Log(power):F6} {BigInteger.Log(power, 7):F6} {BigInteger.Log10(power):F6}");
Console.WriteLine($"{power.IsZero} {power.IsOne} {power.IsEven} {power.IsPowerOfTwo} {debt.Sign} {debt.GetBitLength()}");
Console.WriteLine($"{BigInteger.Zero} {BigInteger.MinusOne} {new BigInteger(debt.ToByteArray())} {power.GetHashCode() == (-debt).GetHashCode()}");

BigInteger[] made =
{
    (sbyte)1, (byte)2, (short)3, (ushort)4, 5, 6u, 7L, 8UL, 'a', (BigInteger)9.9, (BigInteger)(-9.9m),
    new BigInteger(1), new BigInteger(2u), new BigInteger(3L), new BigInteger(4UL), new BigInteger(5.5), new BigInteger(6.5m),
};
Console.WriteLine(string.Join(" ", made));
Console.WriteLine($"{(sbyte)next} {(byte)next} {(short)next} {(ushort)next} {(int)next} {(uint)next} {(long)next} {(ulong)next}");
Console.WriteLine($"{(double)power} {(float)power} {BigInteger.Log2(power)} {(decimal)power}");
