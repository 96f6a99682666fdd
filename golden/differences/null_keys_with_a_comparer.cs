// Null keys are passed over or come first, also with a comparer.
using System.Collections;

var p = new[]{("a",(string)null),("b","x")};
Console.WriteLine(p.MaxBy(x=>x.Item2).Item1);
Console.WriteLine(p.Min(x=>x.Item2));
Console.WriteLine(p.MinBy(x=>x.Item2, StringComparer.Ordinal).Item1);
Console.WriteLine(p.OrderBy(x=>x.Item2).First().Item1);
