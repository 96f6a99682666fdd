// One call of each overload that no other golden uses.
using System;
using System.Globalization;
using System.Linq;
using System.Text;

Show(() => $"{("Été en été".GetHashCode(StringComparison.CurrentCultureIgnoreCase) == "Été en été".GetHashCode(StringComparison.CurrentCultureIgnoreCase))}");
Show(() => $"{string.Join("|", "Été en été".EnumerateRunes().Select(r => r.Value))}");
Show(() => { HashCode a = new(), b = new(); a.Add("x", StringComparer.OrdinalIgnoreCase); b.Add("X", StringComparer.OrdinalIgnoreCase); return $"{a.ToHashCode() == b.ToHashCode()}"; });
Show(() => $"{(StringComparer.OrdinalIgnoreCase.GetHashCode((object)65) == StringComparer.OrdinalIgnoreCase.GetHashCode((object)65))}");
Show(() => $"{StringComparer.Create(new CultureInfo("de-DE"), true).Compare("a", "B")}");
Show(() => $"{StringComparer.Create(new CultureInfo("de-DE"), CompareOptions.IgnoreCase).Compare("a", "B")}");
Show(() => { Encoding.RegisterProvider(CodePagesEncodingProvider.Instance); return string.Join("|", Encoding.GetEncoding(1252).GetBytes("€ā\u4e00")) + Encoding.GetEncoding("Shift_JIS").CodePage; });

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
