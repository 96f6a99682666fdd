using System;
using System.Buffers;
using System.Collections.Generic;
using System.Runtime.InteropServices;

int[] depths = { 9, 2, 4, 6, 8, 4, 1 };
var stops = new List<int>(depths);
var backwards = Comparer<int>.Create((a, b) => b.CompareTo(a));
Console.WriteLine($"{Array.BinarySearch(depths, 1, 4, 6)} {Array.BinarySearch(depths, 1, 4, 5)}");
Console.WriteLine($"{Array.BinarySearch(depths, 4, 3, 1, backwards)} {stops.BinarySearch(1, 4, 99, null)}");
Console.WriteLine($"{Array.LastIndexOf(depths, 4, 4, 3)} {stops.LastIndexOf(4, 4, 2)}");
Console.WriteLine($"{Array.FindLastIndex(depths, 5, 2, d => d > 5)} {stops.FindLastIndex(6, 2, d => d > 5)}");

stops.AddRange(7, 7);
stops.CopyTo(6, depths, 1, 3);
Array.ConstrainedCopy(depths, 0, depths, 5, 2);
Console.WriteLine($"{string.Join(" ", depths)} of at most {Array.MaxLength}");

int[,] laps = { { 1, 2, 3 }, { 4, 5, 6 } };
Array.Clear(laps, 2, 2);
foreach (int lap in laps) Console.Write(lap);
Console.WriteLine();

var middle = new ArraySegment<int>(depths, 1, 5).Slice(1).Slice(1, 2);
middle[0] = 50;
Console.WriteLine($"{middle.Offset} {middle.Count} {middle.Array[middle.Offset]}");

Span<int> view = CollectionsMarshal.AsSpan(stops);
view[0] = 0;
new Random(4).Shuffle(view.Slice(1, 4));
Console.WriteLine(string.Join(" ", stops));

int[] rented = ArrayPool<int>.Shared.Rent(20);
ReadOnlySpan<int> sorted = new[] { 0, 0, 3, 5 };
Console.WriteLine($"{rented.Length} {sorted.TryCopyTo(rented)} {view.TryCopyTo(depths)} {rented[3]}");
ArrayPool<int>.Shared.Return(rented);
Console.WriteLine($"{sorted.BinarySearch(4)} {sorted.IndexOfAnyExcept(0)}");

ReadOnlySpan<char> line = "Key = value;";
Console.WriteLine($"{line.IndexOfAny("=:;")} {line.ContainsAny("#!")}");
Console.WriteLine(line.StartsWith("key", StringComparison.OrdinalIgnoreCase));
Console.WriteLine(line.EndsWith("VALUE;", StringComparison.Ordinal));
