using System;
using System.Threading;
using System.Threading.Tasks;

var answer = new TaskCompletionSource<int>();
Console.WriteLine($"{answer.TrySetException(new TimeoutException())} {answer.TrySetCanceled()} {answer.Task.Status}");
var signal = new TaskCompletionSource();
Console.WriteLine($"{signal.TrySetCanceled()} {signal.TrySetException(new TimeoutException())} {signal.Task.Status}");

var gate = new SemaphoreSlim(2);
await gate.WaitAsync();
Console.WriteLine(gate.CurrentCount);
