// One call of each overload that no other golden uses.
using System;
using System.Globalization;
using System.Linq;
using System.Numerics;

Show(() => $"{string.Join("|", BitConverter.GetBytes((Half)0.75))}");
Show(() => { var buffer = new byte[64]; return $"{BitConverter.TryWriteBytes(buffer.AsSpan(), (Half)0.75)} {string.Join(",", buffer.Where(b => b != 0))}"; });
Show(() => $"{BitConverter.ToHalf(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }, 2)}");
Show(() => $"{BitConverter.ToHalf(new ReadOnlySpan<byte>(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }))}");
Show(() => $"{string.Join("|", BitConverter.GetBytes(((Int128)long.MinValue * 5)))}");
Show(() => $"{BitConverter.ToInt128(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }, 2)}");
Show(() => $"{string.Join("|", BitConverter.GetBytes(((UInt128)ulong.MaxValue * 5)))}");
Show(() => $"{BitConverter.ToUInt128(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }, 2)}");
Show(() => $"{BitConverter.HalfToInt16Bits((Half)0.75)}");
Show(() => $"{BitConverter.Int16BitsToHalf((short)-300)}");
Show(() => $"{BitConverter.HalfToUInt16Bits((Half)0.75)}");
Show(() => $"{BitConverter.UInt16BitsToHalf((ushort)300)}");
Show(() => { var it = new Complex(1.5, -2); it++; return $"{it}"; });
Show(() => { var it = new Complex(1.5, -2); it--; return $"{it}"; });
Show(() => $"{(((IConvertible)65)).ToSByte(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToInt16(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToInt32(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToInt64(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToByte(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToUInt16(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToUInt32(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToUInt64(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToSingle(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToDouble(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToDecimal(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToBoolean(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToChar(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToDateTime(new CultureInfo("de-DE")):o}");
Show(() => $"{(((IConvertible)65)).GetTypeCode()}");
Show(() => $"{(((IConvertible)65)).ToString(new CultureInfo("de-DE"))}");
Show(() => $"{(((IConvertible)65)).ToType(typeof(double), new CultureInfo("de-DE"))}");
Show(() => $"{Guid.CreateVersion7().Version}");
Show(() => Guid.CreateVersion7(DateTimeOffset.UnixEpoch.AddDays(9)).ToString().Substring(0, 15));
Show(() => $"{Math.BigMul(-67L, 7L)}");
Show(() => $"{Math.BigMul(68UL, 7UL)}");
Show(() => $"{long.BigMul(-67L, 7L)}");
Show(() => $"{ulong.BigMul(68UL, 7UL)}");

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
