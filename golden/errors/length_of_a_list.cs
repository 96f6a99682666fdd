using System;
using System.Collections.Generic;

class Program
{
    static void Main()
    {
        var tags = new List<string> { "new", "sale" };
        Console.WriteLine(tags[0].Length);
        for (int i = 0; i < tags.Length; i++)
            Console.WriteLine(tags[i]);
    }
}
