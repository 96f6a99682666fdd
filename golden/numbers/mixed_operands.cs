using System;

int total = 17, count = 4;
double mean = (double)total / count;
double whole = total / count;
double area = Math.PI * Math.Pow(mean, 2);
Console.WriteLine($"{mean} {whole} {area:F3} {total * 0.5} {(double)total * count} {total > mean}");
Console.WriteLine($"{(int)mean} {(int)Math.Ceiling(mean)} {(int)Math.Round(mean * 2)} {(int)Math.Sqrt(total)}");
Console.WriteLine($"{Math.Ceiling(-mean / 10)} {Math.Round(1.115, 2)} {Math.Floor(-mean)} {-mean % 2}");

float third = 1f / 3;
Console.WriteLine($"{third * count} {third + 0.5} {(float)area} {(float)(total * 1_000_003)}");

char letter = (char)('a' + count);
Console.WriteLine($"{letter} {letter - 'a'} {letter > 'c'} {(int)letter} {letter / 2.0}");

int? some = 3, none = null;
long? wide = some;
double? real = none;
Console.WriteLine($"[{some + 1}] [{some * none}] [{-some}] [{wide / 2}] [{real / 2}] {some > none} {some == 3}");
