using System;
using System.Threading.Tasks;

Task<int> answer = Task.Factory.StartNew(() => 42);
Task.Factory.StartNew(() => Console.WriteLine(answer.Result)).Wait();
Console.WriteLine(answer.Status);
Console.WriteLine(answer.Status is TaskStatus.RanToCompletion or TaskStatus.Canceled or TaskStatus.Faulted);
Console.WriteLine(Task.Delay(30000).Status == TaskStatus.WaitingForActivation);
