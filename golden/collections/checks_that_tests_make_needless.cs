using System;
using System.Collections.Generic;

var stack = new Stack<int>(new[] { 1, 2, 3 });
var list = new List<int> { 1, 2, 3 };
var ages = new Dictionary<string, int>();
string name = "ann";

try
{
    while (stack.Count > 0)
    {
        Console.WriteLine(stack.Pop());
        // The test no longer holds here.
        Console.WriteLine(stack.Pop());
    }
}
catch (InvalidOperationException)
{
    Console.WriteLine("empty");
}

try
{
    for (int i = 0; i < list.Count; i++)
    {
        Console.WriteLine(list[i]);
        list.RemoveAt(i);
        Console.WriteLine(list[i]);
    }
}
catch (ArgumentOutOfRangeException)
{
    Console.WriteLine("outside");
}

try
{
    if (!ages.ContainsKey(name))
    {
        ages.Add(name, 1);
        ages.Add(name, 2);
    }
}
catch (ArgumentException)
{
    Console.WriteLine("twice " + ages[name]);
}
