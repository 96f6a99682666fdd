using System;
using System.Collections.Generic;
using System.Linq;

Dictionary<int, int> Squares() => Enumerable.Range(1, 6).ToDictionary(n => n, n => n * n);

var squares = Squares();
foreach (var (number, square) in squares)
    if (square % 2 == 0)
        squares.Remove(number);
Console.WriteLine(string.Join(" ", squares.Keys));

// A key that is removed ahead of the loop is not visited.
squares = Squares();
foreach (var entry in squares)
{
    Console.Write(entry.Key);
    squares.Remove(entry.Key * 2);
}
Console.WriteLine();

squares = Squares();
foreach (int number in squares.Keys.Where(n => n > 4))
    squares.Remove(number);
foreach (int number in squares.Keys)
    squares[number] += 100;
Console.WriteLine(string.Join(" ", squares.Values));

var primes = new HashSet<int>(Enumerable.Range(2, 20));
foreach (int prime in primes)
    primes.RemoveWhere(n => n > prime && n % prime == 0);
Console.WriteLine(string.Join(" ", primes));

try
{
    foreach (int square in squares.Values)
        squares.Add(square, 0);
}
catch (InvalidOperationException e)
{
    Console.WriteLine(e.Message);
}
