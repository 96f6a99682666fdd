using System;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

string Slug(string s) => Regex.Replace(s.ToLower(), @"[^a-z0-9]+", "-").Trim('-');
using var md5 = MD5.Create();
foreach (string title in new[] { "Hello, World!", " C# 12 & .NET " })
{
    byte[] hash = md5.ComputeHash(Encoding.UTF8.GetBytes(title));
    Console.WriteLine($"{Slug(title)} {new Guid(hash):N} {BitConverter.ToUInt32(hash, 0) % 1000:D4} {string.Concat(hash[..3].Select(b => b.ToString("x2")))}");
}
File.WriteAllText("f.bin", "abc");
using (var stream = File.OpenRead("f.bin")) Console.WriteLine(Convert.ToHexString(md5.ComputeHash(stream)).ToLower());
Console.WriteLine(Guid.NewGuid().ToString().Length + " " + Guid.Parse("(6f9619ff-8b86-d011-b42d-00c04fc964ff)").ToString("B").ToUpper());
Console.WriteLine(System.Globalization.CultureInfo.InvariantCulture.TextInfo.ToTitleCase("ß straße"));
