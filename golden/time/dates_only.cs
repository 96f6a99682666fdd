using System;
using System.Globalization;

var invariant = CultureInfo.InvariantCulture;
var early = new DateOnly(2020, 1, 2);
var late = early.AddDays(29);
Console.WriteLine($"{early == late} {early != late} {early < late} {early <= late} {early > late} {early >= late} {early.Equals(late)} {early.CompareTo(late)}");
Console.WriteLine(late.ToString().Replace('\u202f', ' ') + " | " + late.ToString(invariant));
Console.WriteLine(late.ToString("dd MMM yyyy") + " | " + late.ToString("o", invariant));
Console.WriteLine(DateOnly.Parse("29 Feb 2020") == DateOnly.Parse("29 Feb 2020", invariant));
Console.WriteLine(DateOnly.ParseExact(late.ToString("dd MMM yyyy"), "dd MMM yyyy", invariant).ToString("dd MMM yyyy"));
Console.WriteLine($"{DateOnly.TryParse("29 Feb 2020", out var read)} {read:dd MMM yyyy} {DateOnly.TryParse("soon", invariant, DateTimeStyles.None, out read)}");
Console.WriteLine(DateOnly.TryParseExact("29 Feb 2020", "dd MMM yyyy", invariant, DateTimeStyles.None, out read));
Console.WriteLine($"{DateOnly.MinValue:dd MMM yyyy} {DateOnly.MaxValue:dd MMM yyyy}");
Console.WriteLine($"{late.Year} {late.Month} {late.Day} {late.DayOfWeek} {late.DayOfYear} {late.AddMonths(1):d} {late.AddYears(-1):d}");
Console.WriteLine($"{late.ToShortDateString()} {late.ToLongDateString()} {late.DayNumber - early.DayNumber} {DateOnly.FromDayNumber(0)}");
Console.WriteLine(DateOnly.FromDateTime(late.ToDateTime(new TimeOnly(23, 59))));
