// The header is never parsed.
var lines = new[] { "amount", "1", "2" };
var rows = lines.Select(int.Parse);
Console.WriteLine(rows.Skip(1).Sum());
Console.WriteLine(lines.Select(int.Parse).LastOrDefault());
Console.WriteLine(lines.Select(int.Parse).ElementAtOrDefault(1));
Console.WriteLine(lines.Select(int.Parse).ElementAtOrDefault(lines.Length - 5));
