using System;
using System.Text;
using System.Text.RegularExpressions;

foreach (string text in new[] { "2024-03-05", "5 March 2024", "10:00", "5pm", "2024-03-05 10:00", "2024-03-05T10:00:00" })
    Console.WriteLine($"{text}: {DateOnly.TryParse(text, out _)} {TimeOnly.TryParse(text, out _)}");

// A hyphen after \w is itself, and starts no range.
foreach (string address in new[] { "a-b.c@d.co", "a+b@d.co" })
    Console.WriteLine(Regex.IsMatch(address, @"^[\w-\.]+@([\w-]+\.)+[\w-]{2,4}$"));

Console.WriteLine(new StringBuilder("yes").Equals("yes"));
