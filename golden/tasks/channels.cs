using System.Collections.Concurrent;
using System.Threading.Channels;

var squares = Channel.CreateBounded<int>(2);
var producer = Task.Run(async () =>
{
    for (int i = 0; i < 6; i++)
        await squares.Writer.WriteAsync(i * i);
    squares.Writer.Complete();
});
await foreach (int square in squares.Reader.ReadAllAsync())
    Console.WriteLine(square);
await producer;
await squares.Reader.Completion;

var words = Channel.CreateUnbounded<string>();
foreach (string word in new[] { "one", "two", "three" })
    words.Writer.TryWrite(word);
Console.WriteLine($"{words.Writer.TryComplete()} {words.Writer.TryWrite("late")} {words.Reader.Count}");
Console.WriteLine(await words.Reader.ReadAsync());
while (await words.Reader.WaitToReadAsync())
{
    while (words.Reader.TryRead(out var word))
        Console.WriteLine(word);
}

using var jobs = new BlockingCollection<int>(2);
long total = 0;
var consumer = Task.Run(() =>
{
    foreach (int job in jobs.GetConsumingEnumerable())
        Interlocked.Add(ref total, job);
});
for (int i = 1; i <= 100; i++)
    jobs.Add(i);
jobs.CompleteAdding();
consumer.Wait();
Console.WriteLine($"{Interlocked.Read(ref total)} {jobs.IsAddingCompleted} {jobs.IsCompleted}");

var spare = new BlockingCollection<int>();
spare.TryAdd(7);
Console.WriteLine($"{spare.Count} {spare.Take()} {spare.TryTake(out int none)} {none}");
spare.Dispose();
