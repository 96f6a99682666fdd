using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;

class Program
{
    static async Task<string> BrewAsync(string drink, int milliseconds)
    {
        Console.WriteLine($"start {drink}");
        await Task.Delay(milliseconds);
        return drink;
    }

    static async Task FailAsync(string why)
    {
        await Task.Yield();
        throw new InvalidOperationException(why);
    }

    static async void Announce(Task<string> drink) => Console.WriteLine("ready: " + await drink);

    static async ValueTask<int> CachedAsync() => await new ValueTask<int>(4);

    static async Task Main()
    {
        Task<string> tea = BrewAsync("tea", 400), coffee = BrewAsync("coffee", 10);
        Console.WriteLine($"both started {tea.IsCompleted}");
        Console.WriteLine(await await Task.WhenAny(tea, coffee));
        Console.WriteLine(string.Join("+", await Task.WhenAll(tea, coffee)));
        Announce(tea);

        var cups = new[] { "a", "b" }.Select(name => BrewAsync(name, 1)).ToList();
        Console.WriteLine(string.Concat(await Task.WhenAll(cups)));
        Console.WriteLine((await Task.WhenAny(cups)).Result);

        var chores = new List<Task> { Task.CompletedTask, Task.Delay(1) };
        await Task.WhenAll(chores);
        await Task.WhenAny(chores);
        await Task.WhenAny(chores[0], chores[1]);
        Task.WaitAll(chores);
        Task.WaitAll(tea, coffee);
        Console.WriteLine(Task.WaitAny(Task.Delay(5000), tea));
        Console.WriteLine(Task.Delay(5000).Wait(1));

        Task both = Task.WhenAll(Task.FromException(new Exception("one")), Task.FromException<int>(new Exception("two")));
        try { await both; }
        catch (Exception e) { Console.WriteLine($"{e.Message} {both.IsFaulted} {both.Exception.InnerExceptions.Count}"); }
        try { FailAsync("waited").Wait(); }
        catch (AggregateException e) { Console.WriteLine(e.Message); }
        try { FailAsync("unwrapped").GetAwaiter().GetResult(); }
        catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

        Console.WriteLine(BrewAsync("cocoa", 1).GetAwaiter().GetResult());
        Console.WriteLine(await Task.FromResult(20).ContinueWith(done => done.Result + 1));
        await tea.ContinueWith(done => Console.WriteLine(done.IsCompletedSuccessfully));
        await chores[0].ContinueWith(done => Console.WriteLine(done.IsCanceled));
        Console.WriteLine(await chores[0].ContinueWith(done => "next"));
        Console.WriteLine(await CachedAsync().AsTask() + ValueTask.FromResult(1).Result);
        await ValueTask.CompletedTask.AsTask();

        var promise = new TaskCompletionSource<int>();
        promise.SetResult(9);
        Console.WriteLine($"{promise.TrySetResult(1)} {await promise.Task}");
        var broken = new TaskCompletionSource<int>();
        broken.SetException(new Exception("no"));
        Console.WriteLine(broken.Task.IsFaulted);
    }
}
