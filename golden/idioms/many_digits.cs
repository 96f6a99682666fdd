using System;
using System.Numerics;

BigInteger n = 10;
for (int i = 0; i < 13; i++) n = n * n;
Console.WriteLine(n.ToString().Length);
