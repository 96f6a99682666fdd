using System;
using System.Threading;
using System.Threading.Tasks;

var options = new ParallelOptions { MaxDegreeOfParallelism = 1 };
Parallel.For(0, 2, options, n => Console.WriteLine(n));
Parallel.ForEach(new[] { "a", "b" }, options, name => Console.WriteLine(name));

var gate = new SemaphoreSlim(2);
Console.WriteLine($"{gate.Wait(Timeout.Infinite)} {await gate.WaitAsync(10)}");
Console.WriteLine($"{gate.Wait(TimeSpan.Zero)} {await gate.WaitAsync(TimeSpan.FromMilliseconds(5))}");
