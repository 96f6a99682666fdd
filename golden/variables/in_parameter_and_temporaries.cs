using System;
using System.Collections.Generic;

class Program
{
    static int stock = 5;
    static int Stock => stock;
    static string Watch(in int seen) { int before = seen; stock++; return before + ">" + seen; }
    static string WatchLong(in long seen) { long before = seen; stock++; return before + ">" + seen; }
    static int Optional(in int step = 3) => stock += step;
    static void Main()
    {
        Console.WriteLine(Watch(in stock));
        Console.WriteLine(Watch(stock));
        Console.WriteLine(Watch(Stock));
        Console.WriteLine(Watch(stock + 0));
        Console.WriteLine(WatchLong(stock));
        Console.WriteLine(Optional() + " " + Optional(stock));
    }
}
