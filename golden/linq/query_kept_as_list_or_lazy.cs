using System;
using System.Collections.Generic;
using System.Linq;

static IEnumerable<int> Doubled(List<int> items) => items.Select(n => n * 2);

static void Twice(IEnumerable<int> items) => Console.WriteLine($"{items.Sum()} {items.Count()}");

var numbers = new List<int> { 1, 2, 3, 4 };

// Nothing can tell when this one runs, so it is a list.
var even = numbers.Where(n => n % 2 == 0);
Console.WriteLine($"{even.Count()} {even.First()}");
Twice(numbers.Where(n => n > 1));
Console.WriteLine(string.Join(" ", Doubled(numbers)));

// The list changes before the query runs.
var large = numbers.Where(n => n > 2);
numbers.Add(5);
Console.WriteLine(string.Join(" ", large));

// So it does here, and the sort must wait.
var falling = numbers.OrderByDescending(n => n);
numbers.Add(6);
Console.WriteLine(string.Join(" ", falling));

// It has an effect, and runs twice.
var noisy = numbers.Take(2).Select(n => { Console.Write($"({n})"); return n; });
Twice(noisy);

// Only its first item is ever computed.
var parsed = new[] { "7", "seven" }.Select(int.Parse);
Console.WriteLine(parsed.First());
var squares = Enumerable.Range(1, int.MaxValue - 1).Select(n => n * n);
Console.WriteLine(squares.First(n => n > 50));

// Each step keeps the query before it, and its own divisor.
IEnumerable<int> sieve = Enumerable.Range(2, 20);
foreach (int divisor in new[] { 2, 3 })
    sieve = sieve.Where(n => n == divisor || n % divisor != 0);
Console.WriteLine(string.Join(" ", sieve));
