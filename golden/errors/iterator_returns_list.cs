using System;
using System.Collections.Generic;

class Program
{
    static List<int> Evens(int limit)
    {
        for (int i = 0; i < limit; i += 2)
            yield return i;
    }

    static void Main() => Console.WriteLine(Evens(9).Count);
}
