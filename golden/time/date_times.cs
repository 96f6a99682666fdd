using System;
using System.Globalization;

var invariant = CultureInfo.InvariantCulture;
var early = new DateTime(2020, 1, 2);
var late = new DateTime(2020, 1, 31, 14, 5, 9, 42);
Console.WriteLine($"{early == late} {early != late} {early < late} {early <= late} {early > late} {early >= late} {early.Equals(late)} {early.CompareTo(late)}");
Console.WriteLine(late.ToString().Replace('\u202f', ' ') + " | " + late.ToString(invariant));
Console.WriteLine(late.ToString("yyyy-MM-dd HH:mm") + " | " + late.ToString("o", invariant));
Console.WriteLine(DateTime.Parse("2020-02-29 18:30") == DateTime.Parse("2020-02-29 18:30", invariant));
Console.WriteLine(DateTime.ParseExact(late.ToString("yyyy-MM-dd HH:mm"), "yyyy-MM-dd HH:mm", invariant).ToString("yyyy-MM-dd HH:mm"));
Console.WriteLine($"{DateTime.TryParse("2020-02-29 18:30", out var read)} {read:yyyy-MM-dd HH:mm} {DateTime.TryParse("soon", invariant, DateTimeStyles.None, out read)}");
Console.WriteLine(DateTime.TryParseExact("2020-02-29 18:30", "yyyy-MM-dd HH:mm", invariant, DateTimeStyles.None, out read));
Console.WriteLine($"{DateTime.MinValue:yyyy-MM-dd HH:mm} {DateTime.MaxValue:yyyy-MM-dd HH:mm}");
Console.WriteLine($"{late.Year} {late.Month} {late.Day} {late.DayOfWeek} {late.DayOfYear} {late.AddMonths(1):d} {late.AddYears(-1):d}");
Console.WriteLine($"{late.Hour} {late.Minute} {late.Second} {late.Millisecond}");
TimeSpan gap = late - early;
Console.WriteLine($"{late.AddDays(-1.5).AddHours(2).AddMinutes(3).AddSeconds(4).AddMilliseconds(5):MM-dd HH:mm:ss.fff}");
Console.WriteLine($"{early + gap == late} {late - gap == early} {early.Add(gap) == late} {late.Subtract(gap) == early} {late.Subtract(early)}");
Console.WriteLine($"{late.Date:s} {late.TimeOfDay}");
Console.WriteLine($"{late.ToShortDateString()} {late.ToLongDateString()}");
Console.WriteLine($"{late.ToShortTimeString()} {late.ToLongTimeString()}".Replace('\u202f', ' '));
Console.WriteLine($"{new DateTime(early.Ticks).AddTicks(10_000_000):s} {DateTime.UnixEpoch == new DateTime(1970, 1, 1, 0, 0, 0)}");
Console.WriteLine($"{DateTime.IsLeapYear(2100)} {DateTime.DaysInMonth(2020, 2)} {DateTime.Compare(late, early)}");

DayOfWeek[] week =
{
    DayOfWeek.Sunday, DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday,
    DayOfWeek.Thursday, DayOfWeek.Friday, DayOfWeek.Saturday,
};
Console.WriteLine($"{string.Join(" ", week)} {week[(int)late.DayOfWeek] == late.DayOfWeek}");
for (DayOfWeek day = DayOfWeek.Friday; day <= DayOfWeek.Saturday; day++)
    Console.WriteLine(day + 1);

try
{
    Console.WriteLine(DateTime.MaxValue.AddDays(1));
}
catch (ArgumentOutOfRangeException)
{
    Console.WriteLine("too late");
}
try
{
    Console.WriteLine(new DateTime(2021, 2, 29));
}
catch (ArgumentOutOfRangeException error)
{
    Console.WriteLine(error.Message);
}
