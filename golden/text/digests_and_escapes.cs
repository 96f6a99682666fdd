using System;
using System.Security.Cryptography;
using System.Text;

byte[] bytes = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString("abc"u8));
Console.WriteLine(Convert.ToHexString(MD5.HashData(bytes)));
Console.WriteLine(Convert.ToHexString(SHA1.HashData(bytes)));
Console.WriteLine(Convert.ToHexString(SHA256.HashData(bytes)));
Console.WriteLine(SHA512.HashData(bytes).Length);

string escaped = Uri.EscapeDataString("a b&c/é~+");
Console.WriteLine($"{escaped} {Uri.UnescapeDataString(escaped)}");
