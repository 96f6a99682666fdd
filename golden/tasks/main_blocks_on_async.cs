using System;
using System.Threading.Tasks;
using System.Collections.Generic;
using System.Linq;

class Program
{
    static async Task<int> Get(int n)
    {
        Console.WriteLine("get " + n);
        await Task.Delay(1);
        return n * 2;
    }

    static async Task MainAsync()
    {
        var list = new List<int>();
        foreach (var n in new[]
        {
            1,
            2
        }

        )
            list.Add(await Get(n));
        Console.WriteLine($"{list.Sum()} {await Get(5) + await Get(6)}");
        int x = 1;
        x += await Get(x);
        Console.WriteLine(x);
        Func<int, Task<int>> f = Get;
        Console.WriteLine(await f(3));
    }

    static void Main()
    {
        MainAsync().GetAwaiter().GetResult();
        Console.WriteLine(Get(4).Result);
    }
}
