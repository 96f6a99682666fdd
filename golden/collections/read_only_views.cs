using System;
using System.Collections.Generic;
using System.Linq;
using System.Collections.ObjectModel;

var list = new List<int>
{
    1,
    2,
    3
};
IList<int> ro = list.AsReadOnly();
try
{
    ro.Add(4);
}
catch (NotSupportedException)
{
    Console.WriteLine("read-only");
}

IList<int> arr = new[]
{
    1,
    2
};
try
{
    arr.Add(4);
}
catch (NotSupportedException)
{
    Console.WriteLine("fixed");
}

arr[0] = 5;
Console.WriteLine(arr[0] + " " + ro.Count);
IDictionary<string, int> rd = new ReadOnlyDictionary<string, int>(new Dictionary<string, int> { ["a"] = 1 });
try
{
    rd["a"] = 2;
}
catch (NotSupportedException)
{
    Console.WriteLine("read-only " + rd["a"]);
}
