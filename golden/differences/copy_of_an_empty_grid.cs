// A grid without cells keeps its sizes, and so does its copy.
using System.Collections;

int n = args.Length;
var g = new int[n, 4, 2];
Console.WriteLine($"{g.GetLength(1)} {g.GetUpperBound(2)} {g.Length}");
var c = (int[,,])g.Clone();
Console.WriteLine(c.GetLength(1));
