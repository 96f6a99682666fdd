// What `re` cannot run takes the `regex` package.
using System;
using System.Linq;
using System.Text.RegularExpressions;

string[][] trials =
{
    new[] { @"(?<w>\w)+(\d)", "ab1 c2" }, new[] { @"[a-z-[aeiou]]+", "strength" },
    new[] { @"(?<=^|\s+)#\w", "#a b  #c" }, new[] { @"a*?", "aa" }, new[] { @"(?<2>a)(b)(?<x>c)", "abc" },
    new[] { @"(?<x>a)|(?<x>b)", "ba" }, new[] { @"(a)?(?(1)b|c)", "ab c" }, new[] { @"(?(\d)\d\d|[a-z])", "12a" },
    new[] { @"\G\d", "12a3" }, new[] { @"(?ix) A \s b # why", "a B" }, new[] { @"(a)(?n)(b)(?-n:(c))", "abc" },
    new[] { @"\p{IsGreek}+|\P{L}", "αβ a" }, new[] { @"(?m)^\w$", "a\nb\n" }, new[] { @"(?s)a.b\Z", "a\nb\n" },
    new[] { @"(\w)\1\k<1>\101\cI", "xxxA\t" }, new[] { @"[]\W-]+{,2}", "]-{,2}" }, new[] { @"\b\w+\b", "m² e\u0301x" },
    new[] { @"(?i)straße", "STRASSE Straße" }, new[] { @"(?>a+)ab|a{2}", "aaab" },
    new[] { "(a", "" }, new[] { "a)", "" }, new[] { "*", "" }, new[] { "a**", "" }, new[] { "[a", "" },
    new[] { @"\q", "" }, new[] { @"(a)\2", "" }, new[] { "[z-a]", "" }, new[] { @"\k<no>", "" },
};
foreach (string[] trial in trials)
{
    try
    {
        foreach (Match match in Regex.Matches(trial[1], trial[0]))
            foreach (Group group in match.Groups)
                Console.Write($"{group.Name}@{group.Index}={string.Join("+", group.Captures)} ");
        Console.WriteLine();
    }
    catch (RegexParseException error)
    {
        Console.WriteLine(error.Message);
    }
}

var backwards = new Regex(@"\b(\d)(\d?)(?=\d*$|,)", RegexOptions.RightToLeft | RegexOptions.Compiled);
Console.WriteLine($"{backwards} {backwards.Options} {backwards.Match("12,34,5").NextMatch()}");
Console.WriteLine(backwards.Replace("12,34,5", "<$2$1$`>", 2));
Console.WriteLine(string.Join("|", backwards.Split("12,34,5")));
Match none = Regex.Match("abc", @"\d", RegexOptions.ECMAScript);
Console.WriteLine($"{none != null} {none.Success} {none.Groups[3].Success} {none.Captures.Count}");
