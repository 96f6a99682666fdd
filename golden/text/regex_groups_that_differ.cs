using System;
using System.Text.RegularExpressions;

// .NET numbers named groups last, and gives an empty group where Python gives None.
Match setting = Regex.Match("width=80", @"(?<key>\w+)=(\d+)(px)?");
Console.WriteLine($"{setting.Groups[1].Value} [{setting.Groups[2].Value}] {setting.Groups[3].Value}");
Console.WriteLine(Regex.Replace("width=80", @"(?<key>\w+)=(\d+)", "$1 $2 $3"));
Console.WriteLine(string.Join("|", Regex.Split("a1b-c", @"(\d)|(-)")));

foreach (string pattern in new[] { @"^\p{Lu}", @"a(?i)B", @"(?'twice'.)\k'twice'", @"b\Z" })
    Console.WriteLine($"{Regex.IsMatch("Ébb\n", pattern)} {Regex.IsMatch("ab", pattern)}");

// An inline option reaches past `|`, and `{,2}` is plain text.
Console.WriteLine($"{Regex.IsMatch("C", "a(?i)b|c")} {Regex.IsMatch("aa", "^a{,2}$")} {Regex.IsMatch("aB", "(?i)A(?-i)b")}");
