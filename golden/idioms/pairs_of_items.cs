using System;

class Program
{
    static int Dot(int[] a, int[] b)
    {
        if (a.Length != b.Length) throw new ArgumentException("lengths");
        int total = 0;
        for (int i = 0; i < a.Length; i++) total += a[i] * b[i];
        return total;
    }

    static void Main()
    {
        Console.WriteLine(Dot(new[] { 1, 2 }, new[] { 3, 4 }));

        string[] names = { "Ada", "Bo" };
        int[] scores = { 7, 9, 4 };
        for (int i = 0; i < names.Length; i++) Console.WriteLine($"{names[i]}: {scores[i]}");

        // `zip` would stop where this throws.
        for (int i = 0; i < scores.Length; i++) Console.WriteLine($"{scores[i]}: {names[i]}");
    }
}
