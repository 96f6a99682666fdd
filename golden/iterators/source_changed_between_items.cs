using System;
using System.Collections.Generic;

var names = new List<string> { "Ann", "Bo" };
var others = new List<string>();
foreach (string name in Shouted(names)) others.Add(name);
foreach (string name in others) names.Remove(name);
try
{
    foreach (string name in Shouted(names))
    {
        Console.WriteLine(name);
        names.Add("Cy");
    }
}
catch (InvalidOperationException error)
{
    Console.WriteLine(error.Message);
}

static IEnumerable<string> Shouted(List<string> all)
{
    foreach (string one in all) yield return one + "!";
}
