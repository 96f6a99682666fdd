async Task<string> Fetch(string name, int milliseconds)
{
    await Task.Delay(milliseconds);
    return name;
}

Console.WriteLine(await Fetch("quick", 1).WaitAsync(TimeSpan.FromSeconds(30)));
try
{
    await new TaskCompletionSource().Task.WaitAsync(TimeSpan.FromMilliseconds(20));
}
catch (TimeoutException error)
{
    Console.WriteLine(error.Message);
}

var fetches = new List<Task<string>> { Fetch("slow", 400), Task.FromResult("ready") };
await foreach (var finished in Task.WhenEach(fetches))
    Console.WriteLine(await finished);

var started = new TaskCompletionSource();
Console.WriteLine(started.Task.Wait(TimeSpan.FromMilliseconds(5)));
started.SetResult();
Console.WriteLine($"{started.Task.IsCompleted} {started.TrySetResult()}");

var failed = new TaskCompletionSource();
failed.SetException(new InvalidOperationException());
var dropped = new TaskCompletionSource();
dropped.SetCanceled();
var unanswered = new TaskCompletionSource<int>();
unanswered.SetCanceled();
Console.WriteLine($"{failed.Task.Status} {dropped.Task.Status} {unanswered.Task.Status}");

using var outer = new CancellationTokenSource();
using var linked = CancellationTokenSource.CreateLinkedTokenSource(outer.Token, CancellationToken.None);
Console.WriteLine(await Task.Run(() => Fetch("in time", 1), linked.Token));
await outer.CancelAsync();
Console.WriteLine(linked.IsCancellationRequested);

var answer = new ValueTask<int>(Task.FromResult(42));
Console.WriteLine($"{answer.IsCompleted} {answer.Result}");

int sum = 0;
using var gate = new SemaphoreSlim(1);
await Parallel.ForEachAsync(new[] { 1, 2, 3 }, async (number, _) =>
{
    await gate.WaitAsync(default(CancellationToken));
    sum += number;
    gate.Release();
});
Thread.Yield();
Console.WriteLine($"{sum} {new ManualResetEventSlim(true).IsSet} {Environment.CurrentManagedThreadId > 0}");
new SemaphoreSlim(0).Dispose();
