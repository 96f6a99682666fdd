using System;
using System.Globalization;
using System.Numerics;

IFormatProvider german = new CultureInfo("de-DE");

sbyte someSByte = 12;
Console.WriteLine($"{someSByte.CompareTo((sbyte)20)} {someSByte.Equals(someSByte)} {someSByte.Equals((object)"12")} {someSByte.GetHashCode() == someSByte.GetHashCode()}");
Console.WriteLine($"{someSByte.ToString()} {someSByte.ToString("F1")} {someSByte.ToString(german)} {someSByte.ToString("F1", german)}");
Console.WriteLine($"{sbyte.MinValue} {sbyte.MaxValue}");

byte someByte = 12;
Console.WriteLine($"{someByte.CompareTo((byte)20)} {someByte.Equals(someByte)} {someByte.Equals((object)"12")} {someByte.GetHashCode() == someByte.GetHashCode()}");
Console.WriteLine($"{someByte.ToString()} {someByte.ToString("F1")} {someByte.ToString(german)} {someByte.ToString("F1", german)}");
Console.WriteLine($"{byte.MinValue} {byte.MaxValue}");

short someInt16 = 12;
Console.WriteLine($"{someInt16.CompareTo((short)20)} {someInt16.Equals(someInt16)} {someInt16.Equals((object)"12")} {someInt16.GetHashCode() == someInt16.GetHashCode()}");
Console.WriteLine($"{someInt16.ToString()} {someInt16.ToString("F1")} {someInt16.ToString(german)} {someInt16.ToString("F1", german)}");
Console.WriteLine($"{short.MinValue} {short.MaxValue}");

ushort someUInt16 = 12;
Console.WriteLine($"{someUInt16.CompareTo((ushort)20)} {someUInt16.Equals(someUInt16)} {someUInt16.Equals((object)"12")} {someUInt16.GetHashCode() == someUInt16.GetHashCode()}");
Console.WriteLine($"{someUInt16.ToString()} {someUInt16.ToString("F1")} {someUInt16.ToString(german)} {someUInt16.ToString("F1", german)}");
Console.WriteLine($"{ushort.MinValue} {ushort.MaxValue}");

int someInt32 = 12;
Console.WriteLine($"{someInt32.CompareTo((int)20)} {someInt32.Equals(someInt32)} {someInt32.Equals((object)"12")} {someInt32.GetHashCode() == someInt32.GetHashCode()}");
Console.WriteLine($"{someInt32.ToString()} {someInt32.ToString("F1")} {someInt32.ToString(german)} {someInt32.ToString("F1", german)}");
Console.WriteLine($"{int.MinValue} {int.MaxValue}");

uint someUInt32 = 12;
Console.WriteLine($"{someUInt32.CompareTo((uint)20)} {someUInt32.Equals(someUInt32)} {someUInt32.Equals((object)"12")} {someUInt32.GetHashCode() == someUInt32.GetHashCode()}");
Console.WriteLine($"{someUInt32.ToString()} {someUInt32.ToString("F1")} {someUInt32.ToString(german)} {someUInt32.ToString("F1", german)}");
Console.WriteLine($"{uint.MinValue} {uint.MaxValue}");

long someInt64 = 12;
Console.WriteLine($"{someInt64.CompareTo((long)20)} {someInt64.Equals(someInt64)} {someInt64.Equals((object)"12")} {someInt64.GetHashCode() == someInt64.GetHashCode()}");
Console.WriteLine($"{someInt64.ToString()} {someInt64.ToString("F1")} {someInt64.ToString(german)} {someInt64.ToString("F1", german)}");
Console.WriteLine($"{long.MinValue} {long.MaxValue}");

ulong someUInt64 = 12;
Console.WriteLine($"{someUInt64.CompareTo((ulong)20)} {someUInt64.Equals(someUInt64)} {someUInt64.Equals((object)"12")} {someUInt64.GetHashCode() == someUInt64.GetHashCode()}");
Console.WriteLine($"{someUInt64.ToString()} {someUInt64.ToString("F1")} {someUInt64.ToString(german)} {someUInt64.ToString("F1", german)}");
Console.WriteLine($"{ulong.MinValue} {ulong.MaxValue}");

float someSingle = 12;
Console.WriteLine($"{someSingle.CompareTo((float)20)} {someSingle.Equals(someSingle)} {someSingle.Equals((object)"12")} {someSingle.GetHashCode() == someSingle.GetHashCode()}");
Console.WriteLine($"{someSingle.ToString()} {someSingle.ToString("F1")} {someSingle.ToString(german)} {someSingle.ToString("F1", german)}");
Console.WriteLine($"{float.MinValue} {float.MaxValue} {float.Epsilon}");

double someDouble = 12;
Console.WriteLine($"{someDouble.CompareTo((double)20)} {someDouble.Equals(someDouble)} {someDouble.Equals((object)"12")} {someDouble.GetHashCode() == someDouble.GetHashCode()}");
Console.WriteLine($"{someDouble.ToString()} {someDouble.ToString("F1")} {someDouble.ToString(german)} {someDouble.ToString("F1", german)}");
Console.WriteLine($"{double.MinValue} {double.MaxValue} {double.Epsilon}");

decimal someDecimal = 12;
Console.WriteLine($"{someDecimal.CompareTo((decimal)20)} {someDecimal.Equals(someDecimal)} {someDecimal.Equals((object)"12")} {someDecimal.GetHashCode() == someDecimal.GetHashCode()}");
Console.WriteLine($"{someDecimal.ToString()} {someDecimal.ToString("F1")} {someDecimal.ToString(german)} {someDecimal.ToString("F1", german)}");

BigInteger someBig = 12;
Console.WriteLine($"{someBig.CompareTo((BigInteger)20)} {someBig.Equals(someBig)} {someBig.Equals((object)"12")} {someBig.GetHashCode() == someBig.GetHashCode()}");
Console.WriteLine($"{someBig.ToString()} {someBig.ToString("F1")} {someBig.ToString(german)} {someBig.ToString("F1", german)}");

bool flag = true;
Console.WriteLine($"{flag.CompareTo(false)} {flag.Equals(true)} {flag.Equals((object)1)} {flag.GetHashCode()} {flag.ToString()} {bool.TrueString} {bool.FalseString}");

int? none = null, some = new Nullable<int>(4);
Console.WriteLine($"{none.GetHashCode()} {some.GetHashCode()} {Nullable.Equals(none, some)} {Nullable.Compare(none, some)}");
Console.WriteLine($"{some.HasValue} {some.Value} {none.GetValueOrDefault()} {none.GetValueOrDefault(7)} {some.Equals(4)} {some.ToString()}");
