using System;
using System.Collections.Generic;
using System.Threading.Tasks;

class Program
{
    static async Task<int> FetchAsync(string name)
    {
        await Task.Delay(5);
        await Task.Delay(TimeSpan.FromMilliseconds(1)).ConfigureAwait(false);
        return name.Length;
    }

    static async IAsyncEnumerable<int> CountAsync(int limit)
    {
        for (int i = 1; i <= limit; i++)
        {
            await Task.Yield();
            yield return i;
        }
    }

    static async Task Main()
    {
        Console.WriteLine(await FetchAsync("report").ConfigureAwait(false));
        await foreach (int number in CountAsync(3))
            Console.WriteLine(number);
        Console.WriteLine(await Task.Run(() => 6 * 7));
        Console.WriteLine(await Task.Run(async () => await FetchAsync("abc")));
        await Task.Run(() => Console.WriteLine("on another thread"));
        await Task.Run(async () => { await Task.Delay(1); Console.WriteLine("done"); });
    }
}
