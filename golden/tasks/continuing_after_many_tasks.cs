using System;
using System.Linq;
using System.Threading.Tasks;

class Program
{
    static void Main()
    {
        Task<int>[] numbers = { Task.Run(() => 2), Task.Run(() => 2) };
        Task.Factory.ContinueWhenAny(numbers, first => Console.WriteLine(first.Result)).Wait();
        Task.Factory.ContinueWhenAll(numbers, all => Console.WriteLine(all[1].Result)).Wait();
        Console.WriteLine(Task.Factory.ContinueWhenAny(numbers, first => first.Result + 1).Result);
        Console.WriteLine(Task.Factory.ContinueWhenAll(numbers, all => all.Sum(t => t.Result)).Result);

        Task[] jobs = { Task.Run(() => { }), Task.Run(() => { }) };
        Task.Factory.ContinueWhenAny(jobs, first => Console.WriteLine(first.Status)).Wait();
        Task.Factory.ContinueWhenAll(jobs, all => Console.WriteLine(all.Length)).Wait();
        Console.WriteLine(Task.Factory.ContinueWhenAny(jobs, first => first.IsCompleted).Result);
        Console.WriteLine(Task.Factory.ContinueWhenAll(jobs, all => all.Length).Result);
    }
}
