using System;

class Program
{
    static int next;

    static int Next() => ++next;

    static bool IsInside(int index, int length)
    {
        if (index >= 0 && index < length)
            return true;
        else
            return false;
    }

    static bool IsVowel(char c) => c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u';

    static string Sign(int n)
    {
        if (0 > n) return "negative";
        else if (n == 0) return "zero";
        else return "positive";
    }

    static void Main()
    {
        Console.WriteLine($"{IsInside(2, 3)} {IsInside(3, 3)} {IsVowel('e')} {Sign(-4)}");

        // Each call gives another value, so neither pair of tests can be joined.
        Console.WriteLine(Next() >= 1 && Next() < 2);
        Console.WriteLine(Next() == 4 || Next() == 3);

        double unknown = double.NaN;
        Console.WriteLine(!(unknown < 1));
    }
}
