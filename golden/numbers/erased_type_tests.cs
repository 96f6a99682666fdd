using System;
using System.Collections.Generic;

class Box<T> { }

struct Point { }

class Program
{
    static string Describe(object value) => value switch
    {
        int[] => "int array",
        object[] => "object array",
        List<int> => "int list",
        IEnumerable<object> => "sequence of objects",
        Box<int> => "int box",
        Func<int> => "function",
        ValueType => "value",
        IComparable => "comparable",
        _ => "other",
    };

    static void Main()
    {
        object[] values =
        {
            new[] { 1 }, new[] { "a" }, new double[0], new List<int>(), new List<string>(),
            new Box<int>(), new Box<string>(), (Func<int>)(() => 1), (Action)(() => { }),
            new Point(), 1, "text", null,
        };
        foreach (object value in values)
            Console.WriteLine(Describe(value));
    }
}
