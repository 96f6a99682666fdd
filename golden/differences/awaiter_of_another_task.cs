// A type can be awaited if its GetAwaiter gives that of a task.
using System.Runtime.CompilerServices;
Console.WriteLine(await new Later(3)); await TimeSpan.FromMilliseconds(1);
class Later(int n) { public TaskAwaiter<int> GetAwaiter() => Task.FromResult(n).GetAwaiter(); }
static class X { public static TaskAwaiter GetAwaiter(this TimeSpan t) => Task.Delay(t).GetAwaiter(); }
