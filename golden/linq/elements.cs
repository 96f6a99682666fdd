using System;
using System.Collections.Generic;
using System.Linq;

var numbers = new List<int> { 4, 7, 10, 13 };
var odd = numbers.Where(n => n % 2 == 1);
var none = new List<int>();

Console.WriteLine($"{numbers.First()} {numbers.First(n => n > 5)} {none.FirstOrDefault()} {none.FirstOrDefault(-1)}");
Console.WriteLine($"{numbers.FirstOrDefault(n => n > 20)} {numbers.FirstOrDefault(n => n > 20, -1)}");
Console.WriteLine($"{odd.Last()} {numbers.Last(n => n < 12)} {none.LastOrDefault()} {none.LastOrDefault(-1)}");
Console.WriteLine($"{numbers.LastOrDefault(n => n < 0)} {numbers.Select(n => -n).LastOrDefault(n => n > -9, 1)}");
Console.WriteLine($"{numbers.Take(1).Single()} {numbers.Single(n => n == 7)} {none.SingleOrDefault()} {none.SingleOrDefault(-1)}");
Console.WriteLine($"{numbers.SingleOrDefault(n => n > 12)} {numbers.SingleOrDefault(n => n > 20, -1)}");
Console.WriteLine($"{numbers.ElementAt(1)} {numbers.Select(n => -n).ElementAt(2)} {numbers.Select(n => -n).ElementAt(^1)}");
foreach (int index in new[] { -1, 1, 4 })
    Console.WriteLine($"{numbers.ElementAtOrDefault(index)} {numbers.Select(n => -n).ElementAtOrDefault(index)}");
