// One call of each overload that no other golden uses.
using System;
using System.Globalization;
using System.Text;

Show(() => $"{new Rune('e')}");
Show(() => $"{((Rune)('e'))}");
Show(() => $"{new Rune(65)}");
Show(() => $"{((Rune)(65))}");
Show(() => $"{new Rune(66u)}");
Show(() => $"{((Rune)(66u))}");
Show(() => $"{((new Rune('é')) == (new Rune(0x1F600)))}");
Show(() => $"{((new Rune('é')) != (new Rune(0x1F600)))}");
Show(() => $"{((new Rune('é')) < (new Rune(0x1F600)))}");
Show(() => $"{((new Rune('é')) <= (new Rune(0x1F600)))}");
Show(() => $"{((new Rune('é')) > (new Rune(0x1F600)))}");
Show(() => $"{((new Rune('é')) >= (new Rune(0x1F600)))}");
Show(() => $"{Rune.IsDigit(new Rune('é'))}");
Show(() => $"{Rune.IsLetter(new Rune('é'))}");
Show(() => $"{Rune.IsLetterOrDigit(new Rune('é'))}");
Show(() => $"{Rune.IsUpper(new Rune('é'))}");
Show(() => $"{Rune.IsLower(new Rune('é'))}");
Show(() => $"{Rune.IsWhiteSpace(new Rune('é'))}");
Show(() => $"{Rune.IsNumber(new Rune('é'))}");
Show(() => $"{Rune.IsPunctuation(new Rune('é'))}");
Show(() => $"{Rune.IsSymbol(new Rune('é'))}");
Show(() => $"{Rune.IsSeparator(new Rune('é'))}");
Show(() => $"{Rune.IsControl(new Rune('é'))}");
Show(() => $"{new Rune('\ud83d', '\ude00')}");
Show(() => $"{Rune.GetRuneAt("Été en été", 1)}");
Show(() => $"{Rune.ReplacementChar}");
Show(() => $"{Rune.ToUpperInvariant(new Rune('é'))}");
Show(() => $"{Rune.ToLowerInvariant(new Rune('é'))}");
Show(() => $"{Rune.GetNumericValue(new Rune('é'))}");
Show(() => $"{Rune.GetUnicodeCategory(new Rune('é'))}");
Show(() => $"{new Rune('é').Value}");
Show(() => $"{new Rune('é').Plane}");
Show(() => $"{new Rune('é').IsAscii}");
Show(() => $"{new Rune('é').IsBmp}");
Show(() => $"{new Rune('é').Utf8SequenceLength}");
Show(() => $"{new Rune('é').Utf16SequenceLength}");
Show(() => $"{new Rune('é').CompareTo(new Rune('é'))}");
Show(() => $"{new Rune('é').Equals(new Rune('é'))}");
Show(() => $"{new Rune('é').ToString()}");
Show(() => $"{new StringInfo().String}");
Show(() => $"{new StringInfo("Été en été").String}");
Show(() => { var it = new StringInfo("ae\u0301z"); it.String = "ÉTÉ"; return $"{it.String}"; });
Show(() => $"{new StringInfo("ae\u0301z").LengthInTextElements}");
Show(() => $"{new StringInfo("ae\u0301z").SubstringByTextElements(1)}");
Show(() => $"{new StringInfo("ae\u0301z").SubstringByTextElements(1, 2)}");
Show(() => $"{StringInfo.GetTextElementEnumerator("Été en été").MoveNext()}");
Show(() => $"{StringInfo.GetTextElementEnumerator("Été en été", 1).MoveNext()}");
Show(() => { var steps = StringInfo.GetTextElementEnumerator("e\u0301\U0001F44D\U0001F3FDz"); steps.MoveNext(); steps.Reset(); string all = ""; while (steps.MoveNext()) all += $"{steps.ElementIndex}:{steps.GetTextElement().Length}{steps.Current} "; return all; });
Show(() => $"{new IdnMapping() != null}");
Show(() => $"{new IdnMapping().GetAscii("Bücher.xn--strae-oqa.de")}");
Show(() => $"{new IdnMapping().GetAscii("Bücher.xn--strae-oqa.de", 1)}");
Show(() => $"{new IdnMapping().GetAscii("Bücher.xn--strae-oqa.de", 1, 2)}");
Show(() => $"{new IdnMapping().GetUnicode("wxn--bcher-kva.de")}");
Show(() => $"{new IdnMapping().GetUnicode("wxn--bcher-kva.de", 1)}");
Show(() => $"{new IdnMapping().GetUnicode("wxn--bcher-kva.de", 1, 2)}");

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
