using System;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

string word = string.Intern("hello");
var letters = new char[4];
word.CopyTo(1, letters, 1, 3);
Console.WriteLine(new string(letters, 1, 3) + string.Compare(word, 1, "yellow", 1, 4));
Console.WriteLine(string.Concat(word, "!") + string.Concat(word, " ", word));
Console.WriteLine(string.Concat(word.AsSpan(1), "!") + string.Concat(word.AsSpan(3), " ", word));
Console.WriteLine(new StringBuilder("a").Equals(new StringBuilder().Append('a')));

var pair = new Regex(@"(\w)=(\w)");
Console.WriteLine(pair.ToString() + " " + pair.Match("k=v").Result("$2=$1"));

double share = 0.5;
FormattableString kept = $"{share:P0}";
Console.WriteLine(kept.ToString() + FormattableString.Invariant($" {share:P0}"));
Console.WriteLine(((FormattableString)$"{share}").ToString(new CultureInfo("de-DE")));
Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{share:C}"));
Console.WriteLine(string.Compare("a", "A", true, CultureInfo.InvariantCulture));

var invariant = CultureInfo.InvariantCulture;
var report = new StringBuilder().Append(letters, 1, 2);
report.Append(invariant, $" {share:P0}").AppendLine(invariant, $" {share}");
Console.Write(report + word.ToString(invariant) + share.ToString("P0", NumberFormatInfo.InvariantInfo));
Console.Write(word.AsSpan(1));
Console.WriteLine(word.AsSpan(2));
Console.Out.Write(word.AsSpan(3));
Console.Out.WriteLine(word.AsSpan(4));

var named = new Regex(@"(?<key>\w)=(\w)", RegexOptions.None, TimeSpan.FromSeconds(1));
GroupCollection groups = named.Match("k=v").Groups;
Console.WriteLine($"{string.Join(",", named.GetGroupNames())} {string.Join(",", groups.Keys)} {string.Join(",", groups.Values)}");
Console.WriteLine(named.Replace("a=b c=d", match => match.Value.ToUpper(), 1));
