using System.Text.RegularExpressions;

foreach (var words in new[] { new[] { "add", "1" }, new[] { "sub", "2" }, new string[0], null })
{
    switch (words)
    {
        case [("add" or "sub") and var verb, var amount]:
            Console.WriteLine($"{verb} {amount}");
            break;
        case []:
            Console.WriteLine("empty");
            break;
    }
    Console.WriteLine($"{words is []} {words is [_, ..]}");
}

int[] none = [], some = [-4, -2];
Console.WriteLine($"{none.DefaultIfEmpty().Max()} {some.DefaultIfEmpty(9).Min()} {none.DefaultIfEmpty(2).Max(n => n * 3)}");

foreach (var line in new[] { "k=v", "none" })
{
    if (Regex.Match(line, @"(\w)=(\w)") is not { Success: true } pair) continue;
    Console.WriteLine(pair.Groups[2].Value);
}

new List<string> { "a" }.ForEach(Console.WriteLine);
new List<string> { "b", null }.ForEach(Console.WriteLine);
