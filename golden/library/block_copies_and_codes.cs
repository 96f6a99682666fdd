using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Text;

int[] source = { 1, 2, 3, 4 }, target = new int[4];
int count = 2;
Buffer.BlockCopy(source, 4, target, 2 * sizeof(int), count * sizeof(int));
double[,] grid = { { 1, 2 }, { 3, 4 } }, copy = new double[2, 2];
Buffer.BlockCopy(grid, 0, copy, 0, 8 * grid.Length);
Console.WriteLine($"{string.Join(" ", target)} {copy[1, 0]}");
Console.WriteLine(string.Join(" ", decimal.GetBits(-12345678901.250m)));
Console.WriteLine(Convert.ChangeType("1.5", typeof(double), CultureInfo.InvariantCulture));

var random = new Random(7);
Console.WriteLine($"{random.GetString("ABCDEFGH", 6)} {new string(random.GetItems("xyz".AsSpan(), 4))}");

var widths = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
var names = new HashSet<string>(widths.Comparer) { "a", "A" };
var plain = new HashSet<string>(new HashSet<string>().Comparer) { "a", "A" };
var spare = new List<int> { Capacity = 10 };
Console.WriteLine($"{names.Count} {names.Comparer.Equals("b", "B")} {plain.Count} {spare.Count}");

byte[] utf8 = Encoding.UTF8.GetBytes("wörld");
Console.WriteLine(Encoding.UTF8.GetCharCount(utf8));
using (var stream = new BufferedStream(new BufferedStream(File.Create("draft.txt")), 64))
    stream.Write(Encoding.Convert(Encoding.UTF8, Encoding.ASCII, utf8));
new FileInfo("draft.txt").MoveTo("final.txt");
var report = new StringWriter(CultureInfo.InvariantCulture);
report.Write(File.ReadAllText("final.txt"));
Console.WriteLine(report);
