using System;
using System.Buffers.Binary;
using System.Collections;
using System.Security.Cryptography;

var mask = new BitArray(new[] { -2, 5 });
var shifted = ((BitArray)mask.Clone()).LeftShift(3).RightShift(1);
var words = new int[3];
var bytes = new byte[8];
var flags = new bool[64];
shifted.CopyTo(words, 1);
mask.CopyTo(bytes, 0);
mask.CopyTo(flags, 0);
Console.WriteLine($"{string.Join(" ", words)} {BitConverter.ToString(bytes, 3)} {flags[1]}");
Console.WriteLine($"{mask.HasAllSet()} {mask.HasAnySet()}");
Console.WriteLine($"{Convert.ToBase64String(bytes, 1, 4)} {Convert.ToHexString(bytes.AsSpan(0, 2))}");

Console.WriteLine($"{BinaryPrimitives.ReverseEndianness((sbyte)-2)} {BinaryPrimitives.ReverseEndianness((byte)2)}");
Console.WriteLine($"{BinaryPrimitives.ReverseEndianness((short)128)} {BinaryPrimitives.ReverseEndianness((ushort)128)}");
Console.WriteLine($"{BinaryPrimitives.ReverseEndianness(255)} {BinaryPrimitives.ReverseEndianness(255u)}");
Console.WriteLine($"{BinaryPrimitives.ReverseEndianness(-2L)} {BinaryPrimitives.ReverseEndianness(1UL)}");
Console.WriteLine($"{BitConverter.DoubleToUInt64Bits(-1.5):X} {BitConverter.SingleToUInt32Bits(-1.5f):X}");

var id = Guid.Parse("6f9619ff-8b86-d011-b42d-00c04fc964ff");
byte[] raw = id.ToByteArray();
raw[3] = 0xEE;
Console.WriteLine($"{Convert.ToHexString(raw)} {new Guid(raw)} {id.CompareTo(new Guid(raw))}");

using var signer = new HMACSHA256(raw);
using var hasher = SHA384.Create();
Console.WriteLine(Convert.ToHexString(signer.ComputeHash(bytes)) == Convert.ToHexString(HMACSHA256.HashData(raw, bytes)));
Console.WriteLine($"{HMACSHA256.HashData(raw, bytes)[0]} {SHA384.HashData(bytes)[0]} {hasher.ComputeHash(raw)[0]}");
RandomNumberGenerator.Fill(raw);
Console.WriteLine(raw.Length);
