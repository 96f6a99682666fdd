using System;
using System.Numerics;

static void Attempt(Func<object> work)
{
    try
    {
        Console.WriteLine(work());
    }
    catch (ArgumentOutOfRangeException)
    {
        Console.WriteLine("out of range");
    }
    catch (ArgumentException)
    {
        Console.WriteLine("bad argument");
    }
    catch (FormatException)
    {
        Console.WriteLine("bad format");
    }
}

foreach (int n in new[] { 1, -1, 20 })
{
    Attempt(() => Math.Clamp(0, n, 5));
    Attempt(() => Math.Round(1.25, n));
    Attempt(() => BigInteger.Pow(2, n));
    Attempt(() => new Random(1).Next(n));
    Attempt(() => new Random(1).Next(n, 5));
    Attempt(() => BitConverter.ToInt32(new byte[4], n));
}
foreach (string text in new[] { "abcd", "abc", "0f8fad5b-d9cb-469f-a165-70867728950e" })
{
    Attempt(() => Convert.FromBase64String(text).Length);
    Attempt(() => Convert.FromHexString(text).Length);
    Attempt(() => Guid.Parse(text));
    Attempt(() => $"{Guid.TryParse(text, out Guid id)} {id}");
}
