using System;
using System.Collections.Generic;
using System.Linq;

class Program
{
    static void Run(List<Func<int>> functions)
    {
        Console.WriteLine(string.Join(" ", functions.Select(f => f())));
        functions.Clear();
    }

    static void Main()
    {
        var functions = new List<Func<int>>();

        // One variable for the whole loop.
        for (int i = 0; i < 3; i++)
            functions.Add(() => i);
        Run(functions);

        // A new variable in each turn.
        foreach (int n in new[] { 1, 2, 3 })
            functions.Add(() => n * 10);
        Run(functions);

        // New in each turn, and changed after it is captured.
        for (int i = 0; i < 2; i++)
        {
            int total = i;
            functions.Add(() => ++total);
            functions.Add(() => total);
            total += 100;
        }
        Run(functions);

        var queries = new List<IEnumerable<int>>();
        int[] numbers = { 1, 2, 3 };
        foreach (int limit in numbers)
        {
            queries.Add(numbers.Where(x => x < limit));
            Console.Write(numbers.Count(x => x >= limit));
        }
        Console.WriteLine();
        Console.WriteLine(string.Join(" ", queries.Select(query => query.Sum())));
    }
}
