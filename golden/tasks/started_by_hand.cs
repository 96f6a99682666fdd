void Show(params object?[] values) => Console.WriteLine(string.Join(" ", values));
var none = CancellationToken.None;
var moment = TimeSpan.FromMilliseconds(5);

var cold = new Task(() => Show("ran", Task.CurrentId != null));
Show(cold.Status, cold.Id, Task.CurrentId == null);
cold.Start();
cold.Wait();
cold.Dispose();
var sum = new Task<int>(state => (int)state! + 1, 41);
sum.RunSynchronously();
Show(sum.Result, sum.AsyncState, sum.Status == TaskStatus.Created);
Task[] others =
[
    new Task(() => { }, none), new Task(_ => { }, 1), new Task(_ => { }, 1, none),
    new Task<int>(() => 1), new Task<int>(() => 1, none), new Task<int>(_ => 1, 1, none),
];
Show(Task.WaitAll(others, 5), Task.WaitAny(others, 5));
foreach (Task task in others) task.Start();
Show(Task.WaitAll(others, TimeSpan.FromSeconds(30)), Task.WaitAny(others, moment));
Task.WaitAll(
    Task.Factory.StartNew(() => { }, none), Task.Factory.StartNew(_ => { }, 1),
    Task.Factory.StartNew(_ => { }, 1, none), Task.Factory.StartNew(() => 1, none),
    Task.Factory.StartNew(_ => 1, 1, none));
Show(Task.Factory.StartNew(state => $"{state}!", "hi").Result);

Task skipped = cold.ContinueWith(_ => Show("failed"), TaskContinuationOptions.OnlyOnFaulted);
Task.WaitAny(skipped);
Show(skipped.Status, cold.ContinueWith(_ => 2, TaskContinuationOptions.NotOnFaulted).Result);
sum.ContinueWith(done => Show(done.Result), TaskContinuationOptions.OnlyOnRanToCompletion).Wait();
Show(sum.ContinueWith(done => done.Result + 1, TaskContinuationOptions.None).Result);
cold.ContinueWith((_, state) => Show(state), "a").Wait();
sum.ContinueWith((done, state) => Show(done.Result, state), "b").Wait();
Show(cold.ContinueWith((_, state) => state, "c").Result, sum.ContinueWith((_, state) => state, "d").Result);
var source = new CancellationTokenSource();
source.Cancel();
Show(Task.FromCanceled(source.Token).IsCanceled, Task.FromCanceled<int>(source.Token).Status);
Show(TaskStatus.WaitingToRun, TaskStatus.Running);

object gate = new();
bool isTaken = false;
Monitor.Enter(gate, ref isTaken);
var thread = new Thread(name =>
{
    bool first = false, second = false, third = false;
    Monitor.TryEnter(gate, ref first);
    Monitor.TryEnter(gate, 5, ref second);
    Monitor.TryEnter(gate, moment, ref third);
    Show(name, first, second, third, Monitor.TryEnter(gate, 5), Monitor.TryEnter(gate, moment));
});
thread.Start("worker");
Show(thread.Join(Timeout.InfiniteTimeSpan), thread.Join(5), thread.Name == null, isTaken);
Show(Monitor.Wait(gate, 5), Monitor.Wait(gate, moment), Environment.CurrentManagedThreadId);
Monitor.Exit(gate);
Thread.SpinWait(1);
Thread.MemoryBarrier();
long ticks = 0;
Volatile.Write(ref ticks, 3);
Show(Volatile.Read(ref ticks), new SemaphoreSlim(1).Release(2));

using var slim = new ManualResetEventSlim();
using var manual = new ManualResetEvent(true);
using var auto = new AutoResetEvent(true);
using var mutex = new Mutex();
Show(slim.Wait(5), slim.Wait(moment), manual.WaitOne(5), manual.WaitOne(moment));
Show(auto.WaitOne(5), auto.Reset(), auto.WaitOne(moment), mutex.WaitOne(5), mutex.WaitOne(moment));
slim.Dispose();
manual.Dispose();
auto.Dispose();
mutex.Dispose();

var countdown = new CountdownEvent(1);
countdown.AddCount();
countdown.AddCount(2);
Show(countdown.Signal(2), countdown.Signal(), countdown.Wait(5), countdown.Wait(moment));
ThreadPool.QueueUserWorkItem(state => ((CountdownEvent)state!).Signal(), countdown);
countdown.Wait();
Show(countdown.IsSet, countdown.InitialCount);
countdown.Reset(3);
countdown.Reset();
Show(countdown.CurrentCount);
countdown.Dispose();
