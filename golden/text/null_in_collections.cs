using System;
using System.Collections.Generic;
using System.Linq;

var filled = new string[3];
for (int i = 0; i < filled.Length; i++)
    filled[i] = "x" + i;
Console.WriteLine(string.Join(",", filled));

// This loop leaves the first element alone.
var partly = new string[3];
for (int i = 1; i < partly.Length; i++)
    partly[i] = "x" + i;
Console.WriteLine(string.Join(",", partly));
Array.ForEach(partly, Console.WriteLine);

string[] grown = { "a" };
Array.Resize(ref grown, 2);
Console.WriteLine("grown " + grown[1]);

var byKey = new Dictionary<int, List<string>> { [1] = new() };
if (byKey.TryGetValue(1, out var found))
    found.Add(null);
Console.WriteLine("through an alias " + byKey[1][0]);

Func<string, string> bracket = text => "[" + text + "]";
Console.WriteLine(string.Concat(partly.Select(bracket)));

var kept = new List<string>();
List<string> Kept() => kept;
Kept().Add(null);
Console.WriteLine("through a result " + kept[0]);
