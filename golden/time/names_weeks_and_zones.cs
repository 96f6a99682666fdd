using System;
using System.Diagnostics;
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

Console.WriteLine($"{TimeSpan.FromDays(1, 2)} {TimeSpan.FromHours(1, seconds: 5)} {TimeSpan.FromMinutes(1, 30).TotalMicroseconds}");
Console.WriteLine($"{TimeSpan.TryParse("1:30", culture, out _)} {TimeSpan.TryParseExact("1:30", "hhmm", culture, out _)}");
Console.WriteLine($"{new DateTime(day, clock):s} {new DateTime(2020, 1, 2, 3, 4, 5, 6, DateTimeKind.Utc):o}");
Console.WriteLine($"{DateTimeOffset.UnixEpoch:o} {DateTimeOffset.MinValue.Year}");
Console.WriteLine(Stopwatch.GetElapsedTime(Stopwatch.GetTimestamp()) >= TimeSpan.Zero);
