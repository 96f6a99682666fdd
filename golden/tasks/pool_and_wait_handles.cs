using System;
using System.Threading;

class Program
{
    static int answer;
    static bool isDone;

    static void Main()
    {
        var request = new AutoResetEvent(false);
        var reply = new ManualResetEvent(false);
        var mutex = new Mutex();
        int mainThread = Thread.CurrentThread.ManagedThreadId;

        ThreadPool.QueueUserWorkItem(_ =>
        {
            request.WaitOne();
            mutex.WaitOne();
            Console.WriteLine(Thread.CurrentThread.ManagedThreadId == mainThread);
            Volatile.Write(ref answer, 42);
            Volatile.Write(ref isDone, true);
            mutex.ReleaseMutex();
            reply.Set();
        });

        request.Set();
        reply.WaitOne();
        reply.Reset();
        Console.WriteLine($"{Volatile.Read(ref isDone)} {Volatile.Read(ref answer)}");
    }
}
