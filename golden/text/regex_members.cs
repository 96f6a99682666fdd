using System;
using System.Linq;
using System.Text.RegularExpressions;

string text = "Ann 31, bob 7";
var entry = new Regex(@"(?<name>[a-z]+) (?<age>\d+)", RegexOptions.IgnoreCase | RegexOptions.Compiled);
var digits = new Regex(@"\d+");

Match first = entry.Match(text);
if (first.Success)
    Console.WriteLine($"{first.Groups["name"].Value} is {first.Groups[2].Value} at {first.Index}+{first.Length}");
foreach (Match match in entry.Matches(text))
    Console.WriteLine($"{match.Value}: {match.Groups["age"].Index}+{match.Groups["age"].Length} {match.Groups[1]}");
Console.WriteLine($"{first.NextMatch()} {digits.Match(text, 6).Value} [{digits.Match("none").Value}]");

GroupCollection groups = first.Groups;
Console.WriteLine($"{groups.Count} {groups["age"].Name} {groups[1].Success} {groups["other"].Success} {groups[1].ToString()}");
MatchCollection all = Regex.Matches(text, @"\w+");
Console.WriteLine($"{all.Count} {all[2].ToString()} {string.Join("|", all.Select(m => m.Value))}");

Console.WriteLine($"{digits.IsMatch(text)} {Regex.IsMatch(text, "^bob")} {Regex.IsMatch("a\nbob", "^bob", RegexOptions.Multiline)}");
Console.WriteLine($"{Regex.Match(text, "b.b").Value} {Regex.Match("b\nb", "b . b", RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace).Length}");
Console.WriteLine($"{digits.Count(text)} {Regex.Count(text, "a")} {Regex.Count(text, "a", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)} {Regex.Matches(text, "n", RegexOptions.None).Count}");

Console.WriteLine(entry.Replace(text, "${age}:$1 $$"));
Console.WriteLine(digits.Replace(text, "#", 1) + " " + digits.Replace(text, m => $"<{m.Value}>"));
Console.WriteLine(Regex.Replace(text, @"\s", @"\") + " " + Regex.Replace(text, "A", "[$&]", RegexOptions.IgnoreCase));
Console.WriteLine(Regex.Replace(text, "b", m => m.Value.ToUpper()) + Regex.Replace(text, "N", m => $"{m.Index}", RegexOptions.IgnoreCase));
Console.WriteLine(string.Join("|", digits.Split(text)) + string.Join("|", Regex.Split(text, ", ")) + string.Join("|", Regex.Split(text, "B", RegexOptions.IgnoreCase)));
Console.WriteLine(Regex.Escape("a-b (1.5)") + " " + Regex.IsMatch("1+1", Regex.Escape("1+1") + @"\z"));
