using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

void Show(string[] parts) => Console.WriteLine(string.Join("|", parts));

string row = " a, b;;c ,,d ";
char[] marks = { ',', ';' };
string[] words = { ", ", ";;" };
Show(row.Split());
Show(row.Split(','));
Show(row.Split(',', ';'));
Show(row.Split(",", StringSplitOptions.TrimEntries));
Show(row.Split(',', 2));
Show(row.Split(",", 3, StringSplitOptions.RemoveEmptyEntries));
Show(row.Split(marks, 2));
Show(row.Split(marks, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
Show(row.Split(marks, 3, StringSplitOptions.TrimEntries));
Show(row.Split(words, StringSplitOptions.None));
Show(row.Split(words, 2, StringSplitOptions.None));
Show(row.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));

var names = new List<string> { "ann", "bob" };
int[] counts = { 1, 2, 3 };
Console.WriteLine(string.Join(", ", names) + " " + string.Join(", ", counts));
Console.WriteLine(string.Join('/', words) + string.Join('/', counts.Select(n => n / 2.0)));
Console.WriteLine(string.Join(" ", 1, true, null, 2.0) + string.Join('-', 1, 'c'));
Console.WriteLine(string.Join("+", words, 1, 1));
Console.WriteLine(string.Concat(words) + string.Concat(names) + string.Concat(counts) + string.Concat(1, "x"));

Console.WriteLine(string.Format("{1,-5}|{0,6:F1}|{{{1}}}", 2.25, "ab"));
Console.WriteLine(string.Format(CultureInfo.InvariantCulture, "{0:P0}", 0.5));
foreach (string template in new[] { "{0:D3} {1}", "{1,6}|{0,-4}|" })
    Console.WriteLine(string.Format(template, 7, 1.5));
