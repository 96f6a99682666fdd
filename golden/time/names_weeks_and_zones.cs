using System;
using System.Globalization;

var day = DateOnly.ParseExact("03.01.2021", "dd.MM.yyyy");
var clock = TimeOnly.ParseExact("0730", "HHmm");
DateTime moment = day.ToDateTime(clock);
Console.WriteLine($"{moment:dddd, MMMM d, yyyy H:mm} is in week {ISOWeek.GetWeekOfYear(moment)}");

var culture = CultureInfo.InvariantCulture;
Console.WriteLine($"{DateOnly.TryParseExact("3.1.2021", "dd.MM.yyyy", out day)} {TimeOnly.TryParseExact("0730", "HHmm", out clock)}");
Console.WriteLine($"{DateTime.TryParse("1/3/2021", culture, out _)} {DateOnly.TryParse("x", culture, out _)} {TimeOnly.TryParse("7:30", culture, out _)}");

DateTimeFormatInfo names = culture.DateTimeFormat;
Console.WriteLine($"{names.GetMonthName(3)} {names.GetAbbreviatedMonthName(3)} {names.GetDayName(moment.DayOfWeek)} {names.GetAbbreviatedDayName(DayOfWeek.Friday)}");

Console.WriteLine(TimeSpan.ParseExact("01h30", @"hh\hmm", culture));
Console.WriteLine($"{TimeSpan.TicksPerDay} {TimeSpan.TicksPerHour} {TimeSpan.TicksPerMinute} {TimeSpan.TicksPerSecond} {TimeSpan.TicksPerMillisecond}");

var paris = TimeZoneInfo.FindSystemTimeZoneById("Europe/Paris");
DateTime summer = moment.AddMonths(6);
Console.WriteLine($"{paris.Id} {paris.GetUtcOffset(summer)} {paris.IsDaylightSavingTime(moment)} {TimeZoneInfo.Utc.GetUtcOffset(summer)}");
Console.WriteLine($"{TimeZoneInfo.ConvertTimeToUtc(summer, paris):HH:mm} {TimeZoneInfo.ConvertTimeFromUtc(summer, paris):HH:mm}");
