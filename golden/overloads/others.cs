// One call of each overload that no other golden uses.
using System;
using System.Globalization;
using System.Text;

Show(() => $"{'e'.CompareTo((object)('x'))}");
Show(() => $"{char.IsSurrogatePair("Été en été", 1)}");
Show(() => $"{char.GetUnicodeCategory("Été en été", 1)}");
Show(() => $"{'e'.GetTypeCode()}");
Show(() => $"{"Été en été".IsNormalized(NormalizationForm.FormD)}");
Show(() => $"{"Été en été".GetTypeCode()}");
Show(() => $"{"Été en été".StartsWith("é", true, new CultureInfo("de-DE"))}");
Show(() => $"{"Été en été".EndsWith("é", true, new CultureInfo("de-DE"))}");
Show(() => $"{"Été en été".LastIndexOf("é", 5, 2)}");
Show(() => $"{"Été en été".LastIndexOf("é", 5, 2, StringComparison.CurrentCultureIgnoreCase)}");
Show(() => $"{"Été en été".LastIndexOfAny("été".ToCharArray(), 5, 2)}");
Show(() => $"{"Été en été".Replace("é", "ÉTÉ", true, new CultureInfo("de-DE"))}");
Show(() => $"{("Été en été".GetHashCode(StringComparison.CurrentCultureIgnoreCase) == "Été en été".GetHashCode(StringComparison.CurrentCultureIgnoreCase))}");
Show(() => $"{string.Compare("Été en été", "ÉTÉ", new CultureInfo("de-DE"), CompareOptions.IgnoreCase)}");
Show(() => $"{string.Compare("Été en été", 7, "ÉTÉ", 0, 2, true, new CultureInfo("de-DE"))}");
Show(() => $"{string.Compare("Été en été", 7, "ÉTÉ", 0, 2, new CultureInfo("de-DE"), CompareOptions.IgnoreCase)}");
Show(() => $"{new StringBuilder("meadow").Insert(1, "Été en été".AsSpan())}");
Show(() => $"{new StringBuilder("meadow").Insert(1, "été".ToCharArray(), 2, 2)}");
Show(() => $"{CharUnicodeInfo.GetUnicodeCategory("Été en été", 1)}");
Show(() => $"{CharUnicodeInfo.GetNumericValue('e')}");
Show(() => $"{CharUnicodeInfo.GetNumericValue("Été en été", 1)}");
Show(() => $"{CharUnicodeInfo.GetDecimalDigitValue('e')}");
Show(() => $"{CharUnicodeInfo.GetDecimalDigitValue("Été en été", 1)}");
Show(() => $"{CharUnicodeInfo.GetDigitValue('e')}");
Show(() => $"{CharUnicodeInfo.GetDigitValue("Été en été", 1)}");
Show(() => $"{CharUnicodeInfo.GetUnicodeCategory(65)}");
Show(() => $"{StringComparer.OrdinalIgnoreCase.Compare((object)65, (object)7)}");
Show(() => $"{StringComparer.OrdinalIgnoreCase.Equals((object)65, (object)7)}");
Show(() => $"{(StringComparer.OrdinalIgnoreCase.GetHashCode((object)65) == StringComparer.OrdinalIgnoreCase.GetHashCode((object)65))}");
Show(() => $"{StringComparer.Create(new CultureInfo("de-DE"), true).Compare("a", "B")}");
Show(() => $"{StringComparer.Create(new CultureInfo("de-DE"), CompareOptions.IgnoreCase).Compare("a", "B")}");
Show(() => { Encoding.RegisterProvider(CodePagesEncodingProvider.Instance); return string.Join("|", Encoding.GetEncoding(1252).GetBytes("€ā\u4e00")) + Encoding.GetEncoding("Shift_JIS").CodePage; });

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
