using System;
using System.Numerics;

byte[] ofBoolean = BitConverter.GetBytes(true);
Console.WriteLine($"{BitConverter.ToString(ofBoolean)} {BitConverter.ToBoolean(ofBoolean, 0)} {BitConverter.ToBoolean(ofBoolean)}");
byte[] ofInt16 = BitConverter.GetBytes((short)-2);
Console.WriteLine($"{BitConverter.ToString(ofInt16)} {BitConverter.ToInt16(ofInt16, 0)} {BitConverter.ToInt16(ofInt16)}");
byte[] ofUInt16 = BitConverter.GetBytes((ushort)65534);
Console.WriteLine($"{BitConverter.ToString(ofUInt16)} {BitConverter.ToUInt16(ofUInt16, 0)} {BitConverter.ToUInt16(ofUInt16)}");
byte[] ofInt32 = BitConverter.GetBytes(-2);
Console.WriteLine($"{BitConverter.ToString(ofInt32)} {BitConverter.ToInt32(ofInt32, 0)} {BitConverter.ToInt32(ofInt32)}");
byte[] ofUInt32 = BitConverter.GetBytes(2u);
Console.WriteLine($"{BitConverter.ToString(ofUInt32)} {BitConverter.ToUInt32(ofUInt32, 0)} {BitConverter.ToUInt32(ofUInt32)}");
byte[] ofInt64 = BitConverter.GetBytes(-2L);
Console.WriteLine($"{BitConverter.ToString(ofInt64)} {BitConverter.ToInt64(ofInt64, 0)} {BitConverter.ToInt64(ofInt64)}");
byte[] ofUInt64 = BitConverter.GetBytes(2UL);
Console.WriteLine($"{BitConverter.ToString(ofUInt64)} {BitConverter.ToUInt64(ofUInt64, 0)} {BitConverter.ToUInt64(ofUInt64)}");
byte[] ofSingle = BitConverter.GetBytes(0.1f);
Console.WriteLine($"{BitConverter.ToString(ofSingle)} {BitConverter.ToSingle(ofSingle, 0)} {BitConverter.ToSingle(ofSingle)}");
byte[] ofDouble = BitConverter.GetBytes(0.1);
Console.WriteLine($"{BitConverter.ToString(ofDouble)} {BitConverter.ToDouble(ofDouble, 0)} {BitConverter.ToDouble(ofDouble)}");
Console.WriteLine($"{BitConverter.IsLittleEndian} {BitConverter.ToString(ofDouble, 1, 2)}");
Console.WriteLine($"{BitConverter.DoubleToInt64Bits(0.5)} {BitConverter.Int64BitsToDouble(1L << 62)}");
Console.WriteLine($"{BitConverter.SingleToInt32Bits(-0.5f)} {BitConverter.Int32BitsToSingle(1 << 30)}");

byte someByte = 40;
Console.WriteLine($"{byte.PopCount(someByte)} {byte.LeadingZeroCount(someByte)} {byte.TrailingZeroCount(someByte)}");
Console.WriteLine($"{byte.Log2(someByte)} {byte.IsPow2(someByte)}");

int someInt32 = 40;
Console.WriteLine($"{int.PopCount(someInt32)} {int.LeadingZeroCount(someInt32)} {int.TrailingZeroCount(someInt32)}");
Console.WriteLine($"{int.Log2(someInt32)} {int.IsPow2(someInt32)}");

uint someUInt32 = 40;
Console.WriteLine($"{uint.PopCount(someUInt32)} {uint.LeadingZeroCount(someUInt32)} {uint.TrailingZeroCount(someUInt32)}");
Console.WriteLine($"{uint.Log2(someUInt32)} {uint.IsPow2(someUInt32)}");
Console.WriteLine($"{BitOperations.PopCount(someUInt32)} {BitOperations.LeadingZeroCount(someUInt32)} {BitOperations.TrailingZeroCount(someUInt32)}");
Console.WriteLine($"{BitOperations.Log2(someUInt32)} {BitOperations.IsPow2(someUInt32)}");
Console.WriteLine($"{BitOperations.RotateLeft(someUInt32, 29)} {BitOperations.RotateRight(someUInt32, 5)}");

long someInt64 = 40;
Console.WriteLine($"{long.PopCount(someInt64)} {long.LeadingZeroCount(someInt64)} {long.TrailingZeroCount(someInt64)}");
Console.WriteLine($"{long.Log2(someInt64)} {long.IsPow2(someInt64)}");

ulong someUInt64 = 40;
Console.WriteLine($"{ulong.PopCount(someUInt64)} {ulong.LeadingZeroCount(someUInt64)} {ulong.TrailingZeroCount(someUInt64)}");
Console.WriteLine($"{ulong.Log2(someUInt64)} {ulong.IsPow2(someUInt64)}");
Console.WriteLine($"{BitOperations.PopCount(someUInt64)} {BitOperations.LeadingZeroCount(someUInt64)} {BitOperations.TrailingZeroCount(someUInt64)}");
Console.WriteLine($"{BitOperations.Log2(someUInt64)} {BitOperations.IsPow2(someUInt64)}");
Console.WriteLine($"{BitOperations.RotateLeft(someUInt64, 29)} {BitOperations.RotateRight(someUInt64, 5)}");
Console.WriteLine($"{BitOperations.TrailingZeroCount(-8)} {BitOperations.IsPow2(-8)} {int.PopCount(-8)}");
Console.WriteLine($"{BitOperations.RoundUpToPowerOf2(5u)} {int.RotateLeft(1, 31)} {int.RotateRight(-2, 1)}");
Console.WriteLine($"{uint.RotateLeft(3, 31)} {uint.RotateRight(3, 1)}");
Console.WriteLine(BitConverter.ToChar(BitConverter.GetBytes('é'), 0));
