using System;
using System.Collections.Generic;
using System.Linq;

struct Slot { public int Hour; public bool Taken; }

class Program
{
    static void Main()
    {
        var scores = new List<int> { 4, 0, 9, 4 };
        Console.WriteLine($"{scores.Find(n => n > 10)} {scores.FindIndex(n => n > 10)} {scores.FindLastIndex(n => n == 4)}");
        Console.WriteLine($"{scores.FirstOrDefault(n => n < 0, -1)} {scores.ElementAtOrDefault(7)} {scores.ElementAtOrDefault(-1)}");
        Console.WriteLine($"[{scores.Cast<int?>().FirstOrDefault(n => n > 10)}] {scores.LastOrDefault(n => n < 4)}");
        var slots = new List<Slot> { new() { Hour = 9, Taken = true }, new() { Hour = 10 } };
        Slot free = slots.Find(s => !s.Taken);
        free.Taken = true;
        Console.WriteLine($"{free.Hour} {slots[1].Taken} {slots.Find(s => s.Hour > 12).Hour}");
        var prices = new Dictionary<string, decimal> { ["tea"] = 1.5m };
        var dear = prices.FirstOrDefault(p => p.Value > 5);
        Console.WriteLine($"{dear.Key == null} {dear.Value} {prices.GetValueOrDefault("jam")}");
        Console.WriteLine(new[] { (Name: "a", Age: 3) }.FirstOrDefault(p => p.Age > 5));
        try { Console.WriteLine(scores.SingleOrDefault(n => n == 4)); }
        catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    }
}
