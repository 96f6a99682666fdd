using System;
using System.Globalization;
using System.Text;

UnicodeCategory[] all =
{
    UnicodeCategory.UppercaseLetter, UnicodeCategory.LowercaseLetter, UnicodeCategory.TitlecaseLetter,
    UnicodeCategory.ModifierLetter, UnicodeCategory.OtherLetter, UnicodeCategory.NonSpacingMark,
    UnicodeCategory.SpacingCombiningMark, UnicodeCategory.EnclosingMark, UnicodeCategory.DecimalDigitNumber,
    UnicodeCategory.LetterNumber, UnicodeCategory.OtherNumber, UnicodeCategory.SpaceSeparator,
    UnicodeCategory.LineSeparator, UnicodeCategory.ParagraphSeparator, UnicodeCategory.Control,
    UnicodeCategory.Format, UnicodeCategory.Surrogate, UnicodeCategory.PrivateUse,
    UnicodeCategory.ConnectorPunctuation, UnicodeCategory.DashPunctuation, UnicodeCategory.OpenPunctuation,
    UnicodeCategory.ClosePunctuation, UnicodeCategory.InitialQuotePunctuation,
    UnicodeCategory.FinalQuotePunctuation, UnicodeCategory.OtherPunctuation, UnicodeCategory.MathSymbol,
    UnicodeCategory.CurrencySymbol, UnicodeCategory.ModifierSymbol, UnicodeCategory.OtherSymbol,
    UnicodeCategory.OtherNotAssigned,
};
foreach (char c in "aÉ5_-($+ \n")
    Console.WriteLine($"{char.GetUnicodeCategory(c)} {Array.IndexOf(all, CharUnicodeInfo.GetUnicodeCategory(c))}");
Console.WriteLine(string.Join(" ", all));

foreach (char c in "crème brûlée".Normalize(NormalizationForm.FormD))
{
    if (CharUnicodeInfo.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark)
        Console.Write(c);
}
