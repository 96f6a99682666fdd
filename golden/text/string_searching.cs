using System;

string title = "Report: report.PDF";
Console.WriteLine($"{title.Contains("port")} {title.Contains(':')} {title.StartsWith("Re")} {title.StartsWith('r')} {title.EndsWith("F")} {title.EndsWith('f')}");
Console.WriteLine($"{title.IndexOf('r')} {title.IndexOf('r', 5)} {title.IndexOf('r', 5, 2)}");
Console.WriteLine($"{title.IndexOf("port")} {title.IndexOf("port", 3)} {title.IndexOf("port", 3, 10)}");
Console.WriteLine($"{title.LastIndexOf('r')} {title.LastIndexOf('r', 8)} {title.LastIndexOf("port")} {title.LastIndexOf("port", 12)}");
char[] marks = { '.', ':' };
Console.WriteLine($"{title.IndexOfAny(marks)} {title.IndexOfAny(marks, 7)} {title.LastIndexOfAny(marks)}");

const StringComparison NoCase = StringComparison.OrdinalIgnoreCase;
Console.WriteLine($"{title.Contains("PORT", NoCase)} {title.Contains('f', NoCase)} {title.StartsWith("re", NoCase)} {title.EndsWith(".pdf", NoCase)}");
Console.WriteLine($"{title.IndexOf('E', NoCase)} {title.IndexOf("RE", NoCase)} {title.IndexOf("RE", 1, NoCase)} {title.IndexOf("RE", 1, 4, NoCase)}");
Console.WriteLine($"{title.LastIndexOf("RE", NoCase)} {title.LastIndexOf("RE", 5, NoCase)} {title.Replace("REPORT", "memo", NoCase)}");

string other = title.ToLower();
Console.WriteLine($"{title.Equals(other)} {title.Equals((object)other)} {string.Equals(title, other)} {string.Equals(title, other, NoCase)}");
Console.WriteLine($"{title.CompareTo(other)} {title.CompareTo((object)other)} {string.Compare(title, other)} {string.Compare(title, other, true)}");
Console.WriteLine($"{string.CompareOrdinal(title, other) < 0} {string.Compare(title, other, NoCase)}");

StringComparison[] ways =
{
    StringComparison.CurrentCulture, StringComparison.CurrentCultureIgnoreCase,
    StringComparison.InvariantCulture, StringComparison.InvariantCultureIgnoreCase,
    StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase,
};
foreach (var way in ways)
    Console.WriteLine($"{way}: {title.Equals(other, way)} {Math.Sign(string.Compare(title, other, way))}");

StringComparer[] comparers =
{
    StringComparer.CurrentCulture, StringComparer.CurrentCultureIgnoreCase,
    StringComparer.InvariantCulture, StringComparer.InvariantCultureIgnoreCase,
    StringComparer.Ordinal, StringComparer.OrdinalIgnoreCase,
};
foreach (var comparer in comparers)
{
    bool sameHash = comparer.GetHashCode(title) == comparer.GetHashCode(other);
    Console.WriteLine($"{comparer.Equals(title, other)} {sameHash} {Math.Sign(comparer.Compare("a", "B"))}");
}
