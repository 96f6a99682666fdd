using System;
using System.Security.Cryptography;

var seeded = new Random(2024);
int none = 0;
Console.WriteLine($"{seeded.Next()} {seeded.Next(10)} {seeded.Next(none)} {seeded.Next(1, 7)} {seeded.Next(none, none)}");
Console.WriteLine($"{seeded.NextDouble()} {seeded.NextSingle()} {seeded.NextInt64()} {seeded.Next(int.MinValue, int.MaxValue)}");
Console.WriteLine($"{seeded.NextInt64(1000)} {seeded.NextInt64(-5, 1L << 40)}");
Console.WriteLine(string.Join(" ", seeded.GetItems(new[] { 1, 2, 3, 4 }, 6)));
var bytes = new byte[3];
seeded.NextBytes(bytes);
seeded.Shuffle(bytes);
Console.WriteLine(string.Join(" ", bytes));

Random shared = Random.Shared;
Console.WriteLine($"{new Random().Next(1, 2)} {Random.Shared.Next(1)} {shared.NextDouble() < 1}");
Console.WriteLine($"{RandomNumberGenerator.GetInt32(1)} {RandomNumberGenerator.GetInt32(4, 5)} {RandomNumberGenerator.GetBytes(4).Length}");

var id = new Guid("0F8FAD5B-D9CB-469F-A165-70867728950E");
Console.WriteLine($"{id} {id.ToString()} {id.ToString("N")} {id.ToString("B")} {Guid.Empty}");
Console.WriteLine($"{id == Guid.Parse(id.ToString())} {id != Guid.NewGuid()} {id.Equals(Guid.Empty)}");

int[] list = { 1 };
HashCode first = new HashCode(), second = new HashCode();
first.Add(list);
second.Add(list);
Console.WriteLine(first.ToHashCode() == second.ToHashCode());
Console.WriteLine(HashCode.Combine(1) == HashCode.Combine(1));
Console.WriteLine(HashCode.Combine("a", list) == HashCode.Combine("a", list));
Console.WriteLine(HashCode.Combine(1, 2, 3) == HashCode.Combine(1, 2, 3));
Console.WriteLine(HashCode.Combine(1, 2, 3, 4) == HashCode.Combine(1, 2, 3, 4));
Console.WriteLine(HashCode.Combine(1, 2, 3, 4, 5) == HashCode.Combine(1, 2, 3, 4, 5));
Console.WriteLine(HashCode.Combine(1, 2, 3, 4, 5, 6) == HashCode.Combine(1, 2, 3, 4, 5, 6));
Console.WriteLine(HashCode.Combine(1, 2, 3, 4, 5, 6, 7) == HashCode.Combine(1, 2, 3, 4, 5, 6, 7));
Console.WriteLine(HashCode.Combine(1, 2, 3, 4, 5, 6, 7, 8) == HashCode.Combine(1, 2, 3, 4, 5, 6, 7, 8));
