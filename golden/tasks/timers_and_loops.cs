void Show(params object?[] values) => Console.WriteLine(string.Join(" ", values));
var options = new ParallelOptions { MaxDegreeOfParallelism = 1 };
int[] items = [1, 2, 3, 4];

long total = 0;
Parallel.For(1L, 5L, n => Interlocked.Add(ref total, n));
Parallel.For(1L, 5L, options, n => Interlocked.Add(ref total, n));
Parallel.For(1, 5, () => 0, (n, _, sum) => sum + n, sum => Interlocked.Add(ref total, sum));
Parallel.For(1, 5, options, () => 0, (n, _, sum) => sum + n, sum => Interlocked.Add(ref total, sum));
Parallel.ForEach(items, () => 0, (n, _, sum) => sum + n, sum => Interlocked.Add(ref total, sum));
Parallel.ForEach(items, options, () => 0, (n, _, sum) => sum + n, sum => Interlocked.Add(ref total, sum));
await Parallel.ForEachAsync(items, options, async (n, _) => { await Task.Yield(); total += n; });
var broken = Parallel.For(2, 9, (n, state) => { if (n >= 5) state.Break(); });
var stopped = Parallel.ForEach(items, (_, state) => state.Stop());
Show(total, broken.LowestBreakIteration, stopped.IsCompleted, Parallel.For(0, 1, _ => { }).IsCompleted);
Parallel.For(0, 1, options, (_, state) => Show(state.IsStopped));
Parallel.ForEach(items[..1], options, (_, state) => Show(state.ShouldExitCurrentIteration));

IQueryable<int> query = items.AsQueryable().Where(n => n > 1);
IOrderedQueryable<int> ordered = query.OrderBy(n => n % 2).ThenByDescending(n => n);
Show(query.Count(), query.Sum(), string.Join(",", ordered));
ParallelQuery<int> squares = items.AsParallel().WithDegreeOfParallelism(2).Select(n => n * n);
squares.Where(n => n == 9).ForAll(n => Show(n));
Show(squares.AsSequential().Sum());

var fired = new SemaphoreSlim(0);
var timer = new Timer(state => ((SemaphoreSlim)state!).Release(), fired, 0, Timeout.Infinite);
fired.Wait();
timer.Change(1, 1);
fired.Wait();
fired.Wait();
Show(timer.Change(Timeout.InfiniteTimeSpan, TimeSpan.Zero));
timer.Dispose();
using (new Timer(_ => Show("never"), null, TimeSpan.FromHours(1), TimeSpan.Zero)) { }
var ticker = new PeriodicTimer(TimeSpan.FromMilliseconds(2));
Show(await ticker.WaitForNextTickAsync());
ticker.Dispose();
Show(await ticker.WaitForNextTickAsync());

var own = new ThreadLocal<int>(() => 5);
Show(own.IsValueCreated, new ThreadLocal<int>().Value);
own.Value++;
Show(own.Value, Task.Factory.StartNew(() => own.Value, TaskCreationOptions.LongRunning).Result);
own.Dispose();
var shared = new ReaderWriterLockSlim();
shared.EnterReadLock();
shared.ExitReadLock();
shared.EnterUpgradeableReadLock();
shared.EnterWriteLock();
shared.ExitWriteLock();
shared.ExitUpgradeableReadLock();
shared.Dispose();
var gate = new Lock();
gate.Enter();
Show(gate.TryEnter());
gate.Exit();

var source = new CancellationTokenSource();
Task<int> seven = Task.FromResult(7);
Task plain = seven;
Task never = new TaskCompletionSource().Task.WaitAsync(source.Token);
Show(await seven.WaitAsync(source.Token));
source.Cancel();
try { await never; } catch (OperationCanceledException) { Show("canceled"); }
var always = TaskContinuationOptions.None;
await plain.ContinueWith((_, state) => Show(state), 1, always);
await seven.ContinueWith((_, state) => Show(state), 2, always);
Show(await plain.ContinueWith((_, state) => state, 3, always), await seven.ContinueWith((_, state) => state, 4, always));
await plain.ContinueWith(_ => Show(5), TaskScheduler.Default).ContinueWith(_ => Show(6), TaskScheduler.Current);
await foreach (Task done in Task.WhenEach(new List<Task> { plain })) Show(done.IsCompleted);
await foreach (Task done in Task.WhenEach(new[] { plain })) Show(done.IsCompleted);
var wrapped = new ValueTask(plain);
var valued = new ValueTask<int>(8);
Show(wrapped.IsCompleted, wrapped.IsCompletedSuccessfully, valued.IsCompletedSuccessfully);
await wrapped.ConfigureAwait(false);
Show(await valued.ConfigureAwait(false), new Lazy<int>(true).Value);
Show(new Exception { HelpLink = "here" }.HelpLink, string.Join(",", Enum.GetValuesAsUnderlyingType(typeof(DayOfWeek)).Cast<int>()));
