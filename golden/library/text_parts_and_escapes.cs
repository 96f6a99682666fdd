using System;
using System.Globalization;
using System.Net;
using System.Text;

string path = "a/b.c/D.e";
char[] marks = { '/', '.' };
Console.WriteLine($"{path.LastIndexOf('/', 4, 3)} {path.LastIndexOf('/', 4, 4)}");
Console.WriteLine($"{path.IndexOfAny(marks, 2, 1)} {path.IndexOfAny(marks, 2, 2)} {path.LastIndexOfAny(marks, 4)}");
Console.WriteLine(string.Compare(path, 6, "xd.E", 1, 3, true));
Console.WriteLine(string.Compare(path, 6, "xd.E", 1, 3, StringComparison.OrdinalIgnoreCase));
Console.WriteLine(string.CompareOrdinal(path, 6, "xd.E", 1, 3));
Console.WriteLine(StringComparer.FromComparison(StringComparison.OrdinalIgnoreCase).Equals(string.Copy(path), (string)path.Clone()));
Console.WriteLine($"{"e\u0301".IsNormalized()} {char.GetNumericValue("a7", 1)}");
Console.WriteLine($"{char.IsAsciiHexDigitLower('f')} {char.IsAsciiHexDigitUpper('f')}");

var text = new StringBuilder("window");
text.EnsureCapacity(100);
char[] letters = Encoding.UTF8.GetChars(new byte[] { 0xC3, 0xA9, 0x2D, 0x2D, 0x2D });
text.CopyTo(1, letters, 2, 2);
Console.WriteLine(letters);

string note = "café & <tea> 'n' \"buns\" ~(1+1)*2!";
Console.WriteLine(WebUtility.HtmlEncode(note));
Console.WriteLine(WebUtility.UrlEncode(note));
Console.WriteLine(WebUtility.UrlDecode(WebUtility.UrlEncode(note)));

var german = new CultureInfo("de-DE");
Console.WriteLine(german.NumberFormat.NumberDecimalSeparator + german.NumberFormat.NumberGroupSeparator);
Console.WriteLine(1234.5.ToString("N1", german.NumberFormat));
DateTimeFormatInfo names = CultureInfo.InvariantCulture.DateTimeFormat;
Console.WriteLine($"{names.MonthNames.Length} {names.MonthNames[1]} {names.AbbreviatedMonthNames[11]}");
Console.WriteLine($"{names.DayNames[0]} {string.Join(" ", names.AbbreviatedDayNames)}");
