using System;
using System.Threading;
using System.Threading.Tasks;

class Program
{
    static readonly object gate = new object();
    static readonly Lock guard = new Lock();
    static int hits;
    static long bytes;
    static bool isReady;

    static void Count()
    {
        for (int i = 0; i < 1000; i++)
        {
            Interlocked.Increment(ref hits);
            Interlocked.Add(ref bytes, 2L);
        }
    }

    static void Main()
    {
        var first = new Thread(Count) { Name = "first", IsBackground = true };
        var second = new Thread(Count);
        first.Start();
        second.Start();
        first.Join();
        second.Join();
        Console.WriteLine($"{hits} {bytes} {first.Name} {first.IsAlive} {Thread.CurrentThread.IsBackground}");
        Console.WriteLine($"{Interlocked.Decrement(ref hits)} {Interlocked.Add(ref hits, 2)} {Interlocked.Exchange(ref hits, 5)} {Interlocked.CompareExchange(ref hits, 6, 5)}");
        Console.WriteLine($"{Interlocked.Increment(ref bytes)} {Interlocked.Decrement(ref bytes)} {Interlocked.Exchange(ref bytes, 5L)} {Interlocked.CompareExchange(ref bytes, 6L, 0L)}");
        string owner = null;
        Interlocked.CompareExchange(ref owner, "me", null);
        Console.WriteLine(Interlocked.Exchange(ref owner, "you"));

        var signal = new ManualResetEventSlim(false);
        var waiter = new Thread(() =>
        {
            lock (gate)
            {
                while (!isReady) Monitor.Wait(gate);
            }
            Console.WriteLine("woken");
            signal.Set();
        });
        waiter.Start();
        Thread.Sleep(5);
        Thread.Sleep(TimeSpan.FromMilliseconds(1));
        Monitor.Enter(gate);
        isReady = true;
        Monitor.Pulse(gate);
        Monitor.PulseAll(gate);
        Monitor.Exit(gate);
        signal.Wait();
        new ManualResetEventSlim().Reset();
        Console.WriteLine(Monitor.TryEnter(new object()));

        var slots = new SemaphoreSlim(1, 1);
        slots.Wait();
        slots.Release();
        new SemaphoreSlim(1).WaitAsync().Wait();

        var squares = new int[4];
        Parallel.For(0, 4, i => squares[i] = i * i);
        int total = 0;
        Parallel.ForEach(squares, square => { lock (guard) total += square; });
        Parallel.Invoke(() => squares[0] = total, () => squares[1] = -total);
        Console.WriteLine(string.Join(" ", squares));
    }
}
