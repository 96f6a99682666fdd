using System;

static void Show<T>(T[] items) => Console.WriteLine(string.Join(" ", items));

int[] data = { 4, 9, 2, 9, 7, 1 };
Console.WriteLine($"{data.Length} {data.LongLength} {data.Rank} {data.GetLowerBound(0)} {data.GetUpperBound(0)}");
Console.WriteLine($"{Array.IndexOf(data, 9)} {Array.IndexOf(data, 9, 2)} {Array.IndexOf(data, 7, 0, 3)}");
Console.WriteLine($"{Array.LastIndexOf(data, 9)} {Array.LastIndexOf(data, 9, 2)}");
Console.WriteLine($"{Array.Exists(data, n => n > 8)} {Array.TrueForAll(data, n => n > 1)}");
Console.WriteLine($"{Array.Find(data, n => n < 4)} {Array.FindLast(data, n => n < 4)}");
Console.WriteLine($"{Array.FindIndex(data, n => n == 9)} {Array.FindIndex(data, 2, n => n == 9)} {Array.FindIndex(data, 2, 1, n => n == 9)}");
Console.WriteLine($"{Array.FindLastIndex(data, n => n == 9)} {Array.FindLastIndex(data, 2, n => n == 9)}");
Show(Array.FindAll(data, n => n % 2 == 1));
Show(Array.ConvertAll(data, n => $"<{n}>"));
Array.ForEach(data, Console.Write);
Console.WriteLine(Array.AsReadOnly(data).Count + Array.Empty<int>().Length);

var downwards = System.Collections.Generic.Comparer<int>.Create((a, b) => b - a);
Array.Sort(data, 0, 3);
Array.Sort(data, 3, 3, downwards);
Show(data);
Array.Sort(data, downwards);
Console.WriteLine(Array.BinarySearch(data, 2, downwards));
Array.Sort(data, (a, b) => (a % 5 * 10 + a).CompareTo(b % 5 * 10 + b));
Show(data);
Array.Sort(data);
Console.WriteLine(Array.BinarySearch(data, 5));
Array.Reverse(data);
Array.Reverse(data, 1, 3);
Show(data);

int[] keys = { 3, 1, 2 };
string[] labels = { "c", "a", "b" };
Array.Sort(keys, labels);
Show(labels);
Array.Sort(keys, labels, downwards);
Show(labels);

var spare = (int[])data.Clone();
Array.Clear(data, 0, 2);
Array.Fill(data, 5, 4, 2);
Array.Copy(keys, data, 1);
Array.Copy(keys, 1, data, 2, 2);
Show(data);
keys.CopyTo(spare, 3);
spare.SetValue(8, 0);
Console.WriteLine(spare.GetValue(0));
Array.Resize(ref spare, 8);
Show(spare);
Array.Resize(ref spare, 2);
Array.Fill(keys, -1);
Array.Clear(labels);
Console.WriteLine($"{spare.Length} {keys[2]} {labels[0] is null}");
