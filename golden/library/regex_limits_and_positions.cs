using System;
using System.Text.RegularExpressions;

string list = "a1, b22, c333";
var item = new Regex(@"(?<name>[a-z])(\d+)", RegexOptions.NonBacktracking);
var comma = new Regex(", ");
Console.WriteLine($"{item.IsMatch(list, 10)} {item.Matches(list, 2).Count} {string.Join(" ", item.GetGroupNumbers())}");
Console.WriteLine(string.Join("|", comma.Split(list, 2)));
for (int count = 0; count < 3; count++)
    Console.WriteLine($"{string.Join("|", comma.Split(list, count))}  {comma.Replace(list, ";", count - 1)}");

Match first = item.Match(list);
Console.WriteLine($"{int.Parse(first.Groups[1].ValueSpan)} {first.ValueSpan.Length} {first.Groups.ContainsKey("size")}");
if (first.Groups.TryGetValue("name", out Group name)) Console.WriteLine(name.Value);

TimeSpan patience = TimeSpan.FromSeconds(5);
Console.WriteLine(Regex.IsMatch(list, "B", RegexOptions.IgnoreCase, patience));
Console.WriteLine(Regex.Match(list, @"\d{2}", RegexOptions.None, patience).Value);
Console.WriteLine(Regex.Matches(list, @"\d", RegexOptions.None, patience).Count);
Console.WriteLine(Regex.Count(list, ",", RegexOptions.None, patience));
Console.WriteLine(Regex.Replace(list, @"\d+", "#", RegexOptions.None, patience));
Console.WriteLine(Regex.Replace(list, @"\d+", digits => $"{digits.Length}", RegexOptions.None, patience));
Console.WriteLine(Regex.Split(list, @"\s", RegexOptions.None, patience).Length);
