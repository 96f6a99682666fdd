using System;
using System.Threading;
using System.Threading.Tasks;

class Program
{
    static async Task WorkAsync(CancellationToken token = default)
    {
        token.ThrowIfCancellationRequested();
        await Task.Delay(1, token);
        Console.WriteLine("worked");
    }

    static async Task Report(Task task)
    {
        try { await task; Console.WriteLine("finished"); }
        catch (OperationCanceledException e) { Console.WriteLine($"{e.Message} {task.IsCanceled}"); }
    }

    static async Task Main()
    {
        await WorkAsync();
        using var source = new CancellationTokenSource();
        source.Token.Register(() => Console.WriteLine("told"));
        source.Cancel();
        Console.WriteLine($"{source.IsCancellationRequested} {source.Token.IsCancellationRequested}");
        await Report(WorkAsync(source.Token));
        await Report(Task.Run(() => Console.WriteLine("never"), source.Token));
        await Report(Task.Run(() => 1, CancellationToken.None));
        await Report(Task.Run(() => WorkAsync(), CancellationToken.None));

        await Report(Task.Delay(TimeSpan.FromSeconds(30), new CancellationTokenSource(5).Token));
        await Report(Task.Delay(-1, new CancellationTokenSource(TimeSpan.FromMilliseconds(5)).Token));
        var late = new CancellationTokenSource();
        late.CancelAfter(TimeSpan.FromSeconds(30));
        late.CancelAfter(5);
        await Report(Task.Delay(30000, late.Token));
        late.Dispose();
    }
}
