using System;

var warm = new Temperature(20);
object held = warm;
string template = "{0:K}";

// A hole asks IFormattable, even without a format. Concatenation calls the plain ToString.
Console.WriteLine($"{warm} {warm:K} " + warm);
Console.WriteLine($"{held} {held:K} " + held);
Console.WriteLine(template, warm);

class Temperature(double celsius) : IFormattable
{
    public string ToString(string format, IFormatProvider provider) =>
        format == "K" ? $"{celsius + 273:F0} K" : $"{celsius} C";

    public override string ToString() => "a temperature";
}
