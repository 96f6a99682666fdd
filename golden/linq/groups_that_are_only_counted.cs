using System;
using System.Linq;

string[] words = "to be or not to be".Split(' ');
foreach (var group in words.GroupBy(word => word).OrderByDescending(group => group.Count()).Take(3))
    Console.WriteLine($"{group.Key} {group.Count()}");
Console.WriteLine(words.GroupBy(word => word.Length).MaxBy(group => group.Count()).Key);

// This one looks into its groups.
foreach (var group in words.GroupBy(word => word.Length).Where(group => group.Count() > 1))
    Console.WriteLine($"{group.Key} {group.Last()}");
