using System;
using System.Linq;

Console.Title = "Report";
Console.ForegroundColor = ConsoleColor.Cyan;
string[] heads = { "Id", "Name", "Ratio" };
object[][] rows = { new object[] { 1, "Ann", 0.5 }, new object[] { 22, null, 1e-7 }, new object[] { 333, 'x', 2f / 3 } };
int[] widths = heads.Select((h, i) => rows.Select(r => r[i]?.ToString().Length ?? 0).Append(h.Length).Max()).ToArray();
string format = "| " + string.Join(" | ", widths.Select((w, i) => "{" + i + "," + (i == 1 ? -w : w) + "}")) + " |";
Console.WriteLine(format, heads);
Console.ResetColor();
Console.WriteLine("+" + string.Join("+", widths.Select(w => new string('-', w + 2))) + "+");
foreach (var r in rows) Console.WriteLine(format, r);
for (int p = 0; p <= 100; p += 50) Console.Write("\r[{0,-4}] {1,3}%", new string('#', p / 25), p);
Console.WriteLine();
Console.WriteLine(heads); Console.WriteLine(heads[1].ToCharArray(), 1, 2);
Console.Write(heads[1].ToCharArray(), 0, 1);
Console.Out.Write(heads[1].ToCharArray(), 1, 1);
Console.Out.WriteLine(heads[1].ToCharArray(), 2, 2);
