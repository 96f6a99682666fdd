using System;

enum Level { Low, High }

class Program
{
    static void Describe(Type kind)
    {
        foreach (int number in Enum.GetValues(kind))
            Console.WriteLine(number + " " + Enum.GetName(kind, number));
        Console.WriteLine((int)Enum.Parse(kind, "High"));
    }

    static void Main() => Describe(typeof(Level));
}
