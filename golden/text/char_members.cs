using System;
using System.Globalization;

string sample = "aZ7² _+\t";
for (int i = 0; i < sample.Length; i++)
{
    char c = sample[i];
    bool[] byValue =
    {
        char.IsDigit(c), char.IsLetter(c), char.IsLetterOrDigit(c), char.IsUpper(c), char.IsLower(c),
        char.IsWhiteSpace(c), char.IsNumber(c), char.IsPunctuation(c), char.IsSymbol(c),
        char.IsSeparator(c), char.IsControl(c),
    };
    bool[] byIndex =
    {
        char.IsDigit(sample, i), char.IsLetter(sample, i), char.IsLetterOrDigit(sample, i),
        char.IsUpper(sample, i), char.IsLower(sample, i), char.IsWhiteSpace(sample, i),
        char.IsNumber(sample, i), char.IsPunctuation(sample, i), char.IsSymbol(sample, i),
        char.IsSeparator(sample, i), char.IsControl(sample, i),
    };
    bool[] ascii =
    {
        char.IsAscii(c), char.IsAsciiDigit(c), char.IsAsciiLetter(c), char.IsAsciiLetterLower(c),
        char.IsAsciiLetterUpper(c), char.IsAsciiLetterOrDigit(c), char.IsAsciiHexDigit(c),
        char.IsBetween(c, '0', 'Z'),
    };
    foreach (bool[] answers in new[] { byValue, byIndex, ascii })
    {
        foreach (bool answer in answers)
            Console.Write(answer ? 'x' : '.');
        Console.Write(' ');
    }
    Console.WriteLine(char.GetNumericValue(c));
}

char letter = char.Parse("q");
var culture = CultureInfo.InvariantCulture;
Console.WriteLine($"{char.ToUpper(letter)}{char.ToUpperInvariant(letter)}{char.ToUpper(letter, culture)}");
Console.WriteLine($"{char.ToLower('Q')}{char.ToLowerInvariant('Q')}{char.ToLower('Q', culture)}");
Console.WriteLine(letter.ToString() + letter.ToString(culture) + char.ToString(letter));
Console.WriteLine($"{letter.Equals('q')} {letter.CompareTo('a')} {letter > char.MinValue} {letter < char.MaxValue}");
Console.WriteLine($"{char.TryParse("x", out char one)} {one} {char.TryParse("xy", out char two)} {(int)two}");
