using System;
using System.Globalization;

var moment = new DateTime(2021, 3, 7, 14, 5, 9);
var german = new CultureInfo("de-DE");
Console.WriteLine(1234.5.ToString("N2", german) + " " + moment.ToString("D", german));

CultureInfo[] cultures =
{
    german, new CultureInfo("en-GB", false), CultureInfo.GetCultureInfo("fr-FR"),
    CultureInfo.CreateSpecificCulture("en-US"), CultureInfo.InvariantCulture, CultureInfo.CurrentCulture,
};
foreach (var culture in cultures)
    Console.WriteLine(string.Format(culture, "{0} {1:C} {1} {2:d} {2:MMMM}", culture.Name, -1234.5, moment) + " " + culture.ToString());

TextInfo text = CultureInfo.InvariantCulture.TextInfo;
Console.WriteLine(text.ToTitleCase("it's a USB cAble") + text.ToUpper(" up") + text.ToLower(" DOWN"));
