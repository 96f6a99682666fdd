// A selector is not run for the header, wherever the query was made.
using System.Collections;

var lines = new List<string>{"h","1","2"};
var q = (from l in lines select int.Parse(l)).Skip(1);
Console.WriteLine(q.Sum());
static IEnumerable<int> R(string[] x) => x.Select(int.Parse);
Console.WriteLine(R(lines.ToArray()).Skip(1).Sum());
var rows = new[]{"h","1"}.Select(int.Parse);
Console.WriteLine(rows.Last());
Console.WriteLine(rows.ElementAt(1));
