using System;
using System.Collections.Generic;
using System.Linq;

char[] vowels = { 'a', 'e' };
Console.WriteLine("banane".Count(vowels.Contains));

IEnumerable<int> wanted = new[] { 1, 3 };
Func<int, bool> isWanted = wanted.Contains;
wanted = new[] { 2 };
Console.WriteLine($"{isWanted(3)} {isWanted(2)}");
Console.WriteLine(string.Join(",", Enumerable.Range(1, 3).Where(wanted.Contains)));
