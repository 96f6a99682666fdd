using System;
using System.Collections.Generic;
using System.Linq;

delegate bool Parser(string text, out int value);

class Program
{
    static int One() => 1;
    static int Two() => 2;

    static void Main()
    {
        Func<int> both = One;
        both += Two;
        Console.WriteLine(both());
        foreach (Func<int> each in both.GetInvocationList())
            Console.WriteLine(each());
        Delegate longer = Delegate.Combine(both, both);
        Console.WriteLine(Delegate.Remove(longer, both).GetInvocationList().Length);
        Func<int, int, int> add = (a, b) => a + b;
        Console.WriteLine(add.DynamicInvoke(2, 3));

        Parser parse = int.TryParse;
        Console.WriteLine($"{parse("12", out int number)} {number}");

        var first = new List<string>();
        var target = first;
        Action<string> collect = target.Add;
        target = new List<string>();
        collect("kept");
        first.ForEach(Console.WriteLine);
        Console.WriteLine(new[] { "1", "2" }.Select(int.Parse).Select(Math.Abs).Sum());
    }
}
