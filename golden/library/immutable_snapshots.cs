using System;
using System.Collections.Generic;
using System.Collections.Immutable;

var first = ImmutableList.Create("a", "b");
var second = first.Add("c").SetItem(0, "z").Remove("b");
Console.WriteLine(string.Join("", first) + " " + string.Join("", second));
var numbers = ImmutableArray.Create(3, 1, 2);
Console.WriteLine(string.Join("", numbers.Sort()) + " " + numbers[0] + " " + numbers.Length);
var limits = ImmutableDictionary<string, int>.Empty.Add("cpu", 2);
Console.WriteLine(limits.SetItem("cpu", 8)["cpu"] + " " + limits["cpu"] + " " + limits.Remove("cpu").IsEmpty);
var source = new List<int> { 1 };
var view = source.AsReadOnly();
source.Add(2);
Console.WriteLine(view.Count + " " + view[1]);
