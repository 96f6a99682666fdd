using System;
using System.Globalization;

int whole = 7;
long wide = 8;
ulong unsigned = 9;
double real = 2.5;
decimal money = 3.5m;
object boxed = "11";

Console.WriteLine($"{Convert.ToSByte(whole)} {Convert.ToSByte(wide)} {Convert.ToSByte(unsigned)} {Convert.ToSByte(real)}");
Console.WriteLine($"{Convert.ToSByte(money)} {Convert.ToSByte(true)} {Convert.ToSByte(boxed)} {Convert.ToSByte("12")}");
Console.WriteLine($"{Convert.ToSByte('a')} {Convert.ToSByte("f0", 16)}");

Console.WriteLine($"{Convert.ToByte(whole)} {Convert.ToByte(wide)} {Convert.ToByte(unsigned)} {Convert.ToByte(real)}");
Console.WriteLine($"{Convert.ToByte(money)} {Convert.ToByte(true)} {Convert.ToByte(boxed)} {Convert.ToByte("12")}");
Console.WriteLine($"{Convert.ToByte('a')} {Convert.ToByte("f0", 16)}");

Console.WriteLine($"{Convert.ToInt16(whole)} {Convert.ToInt16(wide)} {Convert.ToInt16(unsigned)} {Convert.ToInt16(real)}");
Console.WriteLine($"{Convert.ToInt16(money)} {Convert.ToInt16(true)} {Convert.ToInt16(boxed)} {Convert.ToInt16("12")}");
Console.WriteLine($"{Convert.ToInt16('a')} {Convert.ToInt16("f0", 16)}");

Console.WriteLine($"{Convert.ToUInt16(whole)} {Convert.ToUInt16(wide)} {Convert.ToUInt16(unsigned)} {Convert.ToUInt16(real)}");
Console.WriteLine($"{Convert.ToUInt16(money)} {Convert.ToUInt16(true)} {Convert.ToUInt16(boxed)} {Convert.ToUInt16("12")}");
Console.WriteLine($"{Convert.ToUInt16('a')} {Convert.ToUInt16("f0", 16)}");

Console.WriteLine($"{Convert.ToInt32(whole)} {Convert.ToInt32(wide)} {Convert.ToInt32(unsigned)} {Convert.ToInt32(real)}");
Console.WriteLine($"{Convert.ToInt32(money)} {Convert.ToInt32(true)} {Convert.ToInt32(boxed)} {Convert.ToInt32("12")}");
Console.WriteLine($"{Convert.ToInt32('a')} {Convert.ToInt32("f0", 16)}");

Console.WriteLine($"{Convert.ToUInt32(whole)} {Convert.ToUInt32(wide)} {Convert.ToUInt32(unsigned)} {Convert.ToUInt32(real)}");
Console.WriteLine($"{Convert.ToUInt32(money)} {Convert.ToUInt32(true)} {Convert.ToUInt32(boxed)} {Convert.ToUInt32("12")}");
Console.WriteLine($"{Convert.ToUInt32('a')} {Convert.ToUInt32("f0", 16)}");

Console.WriteLine($"{Convert.ToInt64(whole)} {Convert.ToInt64(wide)} {Convert.ToInt64(unsigned)} {Convert.ToInt64(real)}");
Console.WriteLine($"{Convert.ToInt64(money)} {Convert.ToInt64(true)} {Convert.ToInt64(boxed)} {Convert.ToInt64("12")}");
Console.WriteLine($"{Convert.ToInt64('a')} {Convert.ToInt64("f0", 16)}");

Console.WriteLine($"{Convert.ToUInt64(whole)} {Convert.ToUInt64(wide)} {Convert.ToUInt64(unsigned)} {Convert.ToUInt64(real)}");
Console.WriteLine($"{Convert.ToUInt64(money)} {Convert.ToUInt64(true)} {Convert.ToUInt64(boxed)} {Convert.ToUInt64("12")}");
Console.WriteLine($"{Convert.ToUInt64('a')} {Convert.ToUInt64("f0", 16)}");

Console.WriteLine($"{Convert.ToSingle(whole)} {Convert.ToSingle(wide)} {Convert.ToSingle(unsigned)} {Convert.ToSingle(real)}");
Console.WriteLine($"{Convert.ToSingle(money)} {Convert.ToSingle(true)} {Convert.ToSingle(boxed)} {Convert.ToSingle("12")}");

Console.WriteLine($"{Convert.ToDouble(whole)} {Convert.ToDouble(wide)} {Convert.ToDouble(unsigned)} {Convert.ToDouble(real)}");
Console.WriteLine($"{Convert.ToDouble(money)} {Convert.ToDouble(true)} {Convert.ToDouble(boxed)} {Convert.ToDouble("12")}");

Console.WriteLine($"{Convert.ToDecimal(whole)} {Convert.ToDecimal(wide)} {Convert.ToDecimal(unsigned)} {Convert.ToDecimal(real)}");
Console.WriteLine($"{Convert.ToDecimal(money)} {Convert.ToDecimal(true)} {Convert.ToDecimal(boxed)} {Convert.ToDecimal("12")}");

Console.WriteLine($"{Convert.ToBoolean(whole)} {Convert.ToBoolean(wide)} {Convert.ToBoolean(unsigned)} {Convert.ToBoolean(real)}");
Console.WriteLine($"{Convert.ToBoolean(money)} {Convert.ToBoolean(true)} {Convert.ToBoolean((object)2)} {Convert.ToBoolean("true")}");

var german = new CultureInfo("de-DE");
Console.WriteLine($"{Convert.ToInt32("15", german)} {Convert.ToDouble("1,5", german)} {Convert.ToDecimal("1,5", german)}");
Console.WriteLine($"{Convert.ToDecimal(0.1f)} {Convert.ToChar(97)} {Convert.ToChar(98L)} {Convert.ToChar("c")}");
Console.WriteLine($"{Convert.ToString(boxed)} {Convert.ToString((object)real, german)} {Convert.ToInt32(DayOfWeek.Friday)}");
Console.WriteLine($"{Convert.ToString((byte)5, 2)} {Convert.ToString((short)-5, 2)} {Convert.ToString(-whole, 8)} {Convert.ToString(wide, 16)}");

byte[] bytes = Convert.FromBase64String("AQL/");
Console.WriteLine($"{Convert.ToHexString(bytes)} {Convert.ToHexStringLower(bytes)} {Convert.ToBase64String(Convert.FromHexString("0102ff"))}");
Console.WriteLine($"{Convert.ToInt64("15", german)} {Convert.ToSingle("1,5", german)} {Convert.ToHexString(bytes, 1, 2)}");

foreach (Type type in new[] { typeof(int), typeof(long), typeof(char), typeof(float), typeof(decimal), typeof(bool), typeof(string) })
{
    object changed = Convert.ChangeType(65, type);
    Console.WriteLine($"{changed} {changed.GetType().Name}");
}
