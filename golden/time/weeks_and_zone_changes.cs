using System;
using System.Globalization;

Calendar calendar = CultureInfo.InvariantCulture.Calendar;
DayOfWeek monday = new CultureInfo("de-DE").DateTimeFormat.FirstDayOfWeek;
DayOfWeek sunday = CultureInfo.CurrentCulture.DateTimeFormat.FirstDayOfWeek;
foreach (var rule in new[] { CalendarWeekRule.FirstDay, CalendarWeekRule.FirstFullWeek, CalendarWeekRule.FirstFourDayWeek })
{
    for (int year = 2019; year < 2026; year++)
    {
        for (int offset = -3; offset < 8; offset += 2)
        {
            DateTime day = new DateTime(year, 1, 1, 9, 0, 0).AddDays(offset);
            Console.Write($"{calendar.GetWeekOfYear(day, rule, monday)}/{calendar.GetWeekOfYear(day, rule, sunday)} ");
        }
        Console.WriteLine();
    }
}

var newYork = TimeZoneInfo.FindSystemTimeZoneById("America/New_York");
var kolkata = TimeZoneInfo.FindSystemTimeZoneById("Asia/Kolkata");
DateTimeOffset early = TimeZoneInfo.ConvertTime(DateTimeOffset.Parse("2024-03-10T06:30:00Z"), newYork);
Console.WriteLine($"{early:HH:mm zzz} {early.AddHours(2):HH:mm zzz}");
Console.WriteLine(TimeZoneInfo.ConvertTime(new DateTime(2024, 11, 3, 1, 30, 0), newYork, kolkata).ToString("o"));
