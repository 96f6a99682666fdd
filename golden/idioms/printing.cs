using System;
using System.Collections.Generic;

class Noisy
{
    public override string ToString()
    {
        Console.Write("!");
        return "noisy";
    }
}

class Program
{
    static string Kind(string word)
    {
        foreach (char c in word)
            if (char.IsDigit(c)) return "code";

        // It says which one it found.
        foreach (char c in word)
            if (char.IsUpper(c)) return c.ToString();
        return "plain";
    }

    static void Main()
    {
        Console.Write("Count: ");
        int count = int.Parse(Console.ReadLine());

        for (int i = 0; i < count; i++) Console.Write(i + " ");
        Console.WriteLine();

        // Turning one of these into text prints too.
        foreach (var item in new List<Noisy> { new Noisy(), new Noisy() }) Console.Write($"<{item}>");
        Console.WriteLine();

        string stars = "";
        for (int i = 1; i <= count; i++) stars += new string('*', i) + " ";

        // Each piece depends on the text so far.
        string doubled = "";
        for (int i = 0; i < count; i++) doubled += doubled.Length;
        Console.WriteLine($"{stars}{doubled} {Kind("a1")} {Kind("aB")}");
    }
}
