using System;
using System.Collections.Generic;
using System.Linq;

int[] data = { 4, -2, 7, 7, 1, -9, 3 };
var window = new Queue<int>();
foreach (int x in data) { window.Enqueue(x); if (window.Count > 3) window.Dequeue(); Console.Write($"{window.Average():F1}/{window.Max()} "); }
Console.WriteLine();
Span<int> buffer = stackalloc int[4];
data.AsSpan(^4).CopyTo(buffer);
buffer.Sort();
Console.WriteLine(string.Join(" ", buffer.ToArray()) + " " + buffer[^1] + " " + data.AsSpan(1, 3).IndexOf(7));
Array.Resize(ref data, 9); Array.Copy(data, 0, data, 2, 7); Array.Fill(data, -1, 0, 2);
Console.WriteLine(string.Join(" ", data.Skip(1).TakeLast(5).Prepend(0).Append(9).Except(new[] { 7 })));
Console.WriteLine(data.Take(2..^2).Sum() + " " + data.ElementAt(^1) + " " + Array.BinarySearch(data.Order().ToArray(), 2));
