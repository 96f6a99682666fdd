using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using System.Runtime.CompilerServices;

interface IRepo
{
    Task<string?> FindAsync(int id);
}

class Mem : IRepo
{
    public Task<string?> FindAsync(int id) => Task.FromResult(id == 1 ? "one" : null);
}

class Slow : IRepo
{
    public async Task<string?> FindAsync(int id)
    {
        await Task.Delay(5);
        return "slow" + id;
    }
}

class Conn : IAsyncDisposable
{
    public async ValueTask DisposeAsync()
    {
        await Task.Delay(1);
        Console.WriteLine("closed");
    }
}

class Program
{
    static async Task<T> Retry<T>(Func<Task<T>> f, int n)
    {
        for (int i = 1;; i++)
        {
            try
            {
                return await f();
            }
            catch (TimeoutException)when (i < n)
            {
                Console.WriteLine("retry " + i);
            }
        }
    }

    static async IAsyncEnumerable<int> Gen([EnumeratorCancellation] CancellationToken ct = default)
    {
        try
        {
            for (int i = 0;; i++)
            {
                await Task.Delay(1, ct);
                yield return i;
            }
        }
        finally
        {
            Console.WriteLine("gen done");
        }
    }

    static Task Pass() => Work("pass", 1);
    static async Task Work(string n, int ms)
    {
        Console.WriteLine("begin " + n);
        await Task.Delay(ms);
        Console.WriteLine("end " + n);
    }

    static async Task<int> Sync(int x)
    {
        if (x < 0)
            throw new ArgumentException("neg");
        return x;
    }

    static async Task<int> Main()
    {
        foreach (IRepo r in new IRepo[]
        {
            new Mem(),
            new Slow()
        }

        )
            Console.WriteLine(await r.FindAsync(2) ?? "none");
        int tries = 0;
        Console.WriteLine(await Retry(async () =>
        {
            await Task.Yield();
            if (++tries < 3)
                throw new TimeoutException();
            return tries;
        }, 5));
        await foreach (var i in Gen())
        {
            if (i == 2)
                break;
            Console.WriteLine(i);
        }

        await using (var c = new Conn())
            Console.WriteLine("using");
        await Pass();
        var t = Sync(-1);
        Console.WriteLine(t.IsFaulted + " " + t.Status);
        try
        {
            await t;
        }
        catch (ArgumentException e)
        {
            Console.WriteLine(e.Message);
        }

        var ts = Enumerable.Range(1, 3).Select(async i =>
        {
            await Task.Delay(120 - i * 40);
            Console.WriteLine("t" + i);
            return i * i;
        });
        var all = await Task.WhenAll(ts);
        Console.WriteLine(all.Sum());
        var pending = new List<Task<int>>
        {
            Sync(1),
            Sync(2)
        };
        while (pending.Count > 0)
        {
            var done = await Task.WhenAny(pending);
            pending.Remove(done);
            Console.WriteLine(await done);
        }

        var sem = new SemaphoreSlim(1);
        await Task.WhenAll(new[] { "a", "b" }.Select(async n =>
        {
            await sem.WaitAsync();
            try
            {
                await Work(n, 5);
            }
            finally
            {
                sem.Release();
            }
        }));
        var slow = Task.Delay(2000);
        var w = Work("w", 1);
        Console.WriteLine(await Task.WhenAny(w, slow) == w);
        using var cts = new CancellationTokenSource();
        try
        {
            await foreach (var i in Gen().WithCancellation(cts.Token))
            {
                if (i == 1)
                    cts.Cancel();
            }
        }
        catch (OperationCanceledException)
        {
            Console.WriteLine("cancelled");
        }

        var progress = 0;
        await Task.Factory.StartNew(() => progress++);
        var(a, b) = (await Sync(1), await Sync(2));
        Console.WriteLine(a + b + progress);
        return 3;
    }
}
