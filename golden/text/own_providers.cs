// A program's own providers, formatters and conversions, and a culture that changes midway.
using System;
using System.Globalization;

Console.WriteLine(string.Format(new Stars(), "{0:S} and {1:N1} and {2}", 3, 1234.5, 0.1f));
Console.WriteLine(((ICustomFormatter)new Stars()).Format("S", 2, null));
Console.WriteLine(1234.5.ToString("N1", new Stars()));
Console.WriteLine($"{(UInt128)(-args.Length - 1)}");

var ticks = new NumberFormatInfo { NumberGroupSeparator = "'", NegativeSign = "~" };
ticks.NumberGroupSizes = new[] { 2, 3 };
Console.WriteLine(string.Format(ticks, "{0:N0} {1:X}", -1234567, (short)-2));
FormattableString later = $"{-0.5,6} {new DateTime(2024, 3, 1):d}";

foreach (string name in new[] { "sv-SE", "hi-IN", "tr-TR", "" })
{
    CultureInfo.CurrentCulture = new CultureInfo(name);
    object boxed = -1.5;
    Console.WriteLine($"{-args.Length - 7} {boxed} {1234567.891m:C} {new DateTime(2024, 3, 1):D}");
    Console.WriteLine($"{later} {"quit".ToUpper()} {string.Compare("z", "ä")}");
    Console.WriteLine(double.TryParse("1,5", out double read) + " " + read);
}
Console.WriteLine(FormattableString.Invariant(later));

class Stars : IFormatProvider, ICustomFormatter
{
    public object GetFormat(Type wanted)
    {
        if (wanted == typeof(NumberFormatInfo))
            return new CultureInfo("de-DE").NumberFormat;
        return wanted == typeof(ICustomFormatter) ? this : null;
    }

    public string Format(string format, object value, IFormatProvider provider) =>
        format == "S" ? new string('*', (int)value) : null;
}
