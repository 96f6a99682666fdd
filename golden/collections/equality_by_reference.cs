using System;
using System.Collections.Generic;
using System.Linq;

var first = new List<int> { 1 };
var twin = new List<int> { 1 };
var both = new List<List<int>> { first, twin };
Console.WriteLine($"{first == twin} {first.Equals(twin)} {both.IndexOf(twin)} {both.Contains(new List<int> { 1 })}");
both.Remove(twin);
Console.WriteLine($"{both[0] == first} {new[] { first, twin, first }.Distinct().Count()}");
Console.WriteLine($"{(1, first) == (1, twin)} {(1, first) == (1, first)} {(1, first).Equals((1, twin))} {('a', 1) == (97, 1.0)}");

var mixed = new List<object> { 1, 1.0, true, "1" };
Console.WriteLine($"{mixed.IndexOf(true)} {mixed.IndexOf(1.0)} {mixed.Distinct().Count()}");

double nan = double.NaN;
var readings = new List<double> { 2, nan, 1 };
readings.Sort();
Console.WriteLine($"{readings.Contains(0 * double.PositiveInfinity)} {string.Join(" ", readings)} {readings.Max()} {readings.Min()}");
