// One call of each overload that no other golden uses.
using System;
using System.Globalization;

Show(() => $"{new DateTime(2024, 2, 29, new GregorianCalendar()):o}");
Show(() => $"{new DateTime(2024, 2, 29, 13, 5, 9, new GregorianCalendar()):o}");
Show(() => $"{new DateTime(2024, 2, 29, 13, 5, 9, 7, new GregorianCalendar()):o}");
Show(() => $"{new DateTime(2024, 2, 29, 13, 5, 9, 7, new GregorianCalendar(), DateTimeKind.Utc):o}");
Show(() => $"{new DateTime(2024, 2, 29, 13, 5, 9, 7, 8, new GregorianCalendar()):o}");
Show(() => $"{new DateTime(2024, 2, 29, 13, 5, 9, 7, 8, new GregorianCalendar(), DateTimeKind.Utc):o}");
Show(() => $"{new GregorianCalendar().GetYear(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().GetMonth(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().GetHour(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().GetMinute(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().GetSecond(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().AddDays(new DateTime(2024, 2, 29, 13, 5, 9), 65):o}");
Show(() => $"{new GregorianCalendar().AddHours(new DateTime(2024, 2, 29, 13, 5, 9), 65):o}");
Show(() => $"{new GregorianCalendar().AddMinutes(new DateTime(2024, 2, 29, 13, 5, 9), 65):o}");
Show(() => $"{new GregorianCalendar().AddSeconds(new DateTime(2024, 2, 29, 13, 5, 9), 65):o}");
Show(() => $"{new GregorianCalendar().ToString()}");
Show(() => $"{((Calendar)new GregorianCalendar().Clone()).TwoDigitYearMax}");
Show(() => $"{string.Join("|", new GregorianCalendar().Eras)}");
Show(() => { var it = new GregorianCalendar(); it.TwoDigitYearMax = 2099; return $"{it.TwoDigitYearMax}"; });
Show(() => $"{new GregorianCalendar().MinSupportedDateTime:o}");
Show(() => $"{new GregorianCalendar().MaxSupportedDateTime:o}");
Show(() => $"{new GregorianCalendar().ToFourDigitYear(2024)}");
Show(() => $"{new GregorianCalendar().GetEra(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().GetDayOfMonth(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().GetDayOfWeek(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().GetDayOfYear(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().GetMilliseconds(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{new GregorianCalendar().AddYears(new DateTime(2024, 2, 29, 13, 5, 9), 65):o}");
Show(() => $"{new GregorianCalendar().AddMonths(new DateTime(2024, 2, 29, 13, 5, 9), 65):o}");
Show(() => $"{new GregorianCalendar().AddWeeks(new DateTime(2024, 2, 29, 13, 5, 9), 65):o}");
Show(() => $"{new GregorianCalendar().AddMilliseconds(new DateTime(2024, 2, 29, 13, 5, 9), 0.75):o}");
Show(() => $"{new GregorianCalendar().GetDaysInMonth(2024, 2)}");
Show(() => $"{new GregorianCalendar().GetDaysInYear(2024)}");
Show(() => $"{new GregorianCalendar().GetMonthsInYear(2024)}");
Show(() => $"{new GregorianCalendar().GetLeapMonth(2024)}");
Show(() => $"{new GregorianCalendar().IsLeapYear(2024)}");
Show(() => $"{new GregorianCalendar().IsLeapMonth(2024, 2)}");
Show(() => $"{new GregorianCalendar().IsLeapDay(2024, 2, 29)}");
Show(() => $"{new GregorianCalendar().ToDateTime(2024, 2, 29, 13, 5, 9, 7):o}");
Show(() => $"{new GregorianCalendar().GetDaysInMonth(2024, 2, 1)}");
Show(() => $"{new GregorianCalendar().GetDaysInYear(2024, 1)}");
Show(() => $"{new GregorianCalendar().GetMonthsInYear(2024, 1)}");
Show(() => $"{new GregorianCalendar().GetLeapMonth(2024, 1)}");
Show(() => $"{new GregorianCalendar().IsLeapYear(2024, 1)}");
Show(() => $"{new GregorianCalendar().IsLeapMonth(2024, 2, 1)}");
Show(() => $"{new GregorianCalendar().IsLeapDay(2024, 2, 29, 1)}");
Show(() => $"{new GregorianCalendar().ToDateTime(2024, 2, 29, 13, 5, 9, 7, 1):o}");
Show(() => $"{new GregorianCalendar().TwoDigitYearMax}");
Show(() => $"{new DateOnly(2024, 2, 29, new GregorianCalendar())}");
Show(() => $"{new DateTimeOffset(2024, 2, 29, 13, 5, 9, 7, new GregorianCalendar(), TimeSpan.FromMinutes(90)):o}");
Show(() => $"{new DateTimeOffset(2024, 2, 29, 13, 5, 9, 7, 8, new GregorianCalendar(), TimeSpan.FromMinutes(90)):o}");
Show(() => $"{TimeZoneInfo.Local.BaseUtcOffset.TotalDays < 1}");
Show(() => $"{TimeZoneInfo.TryFindSystemTimeZoneById("Tokyo Standard Time", out TimeZoneInfo? timeZoneInfo)} {timeZoneInfo}");
Show(() => $"{TimeZoneInfo.TryConvertIanaIdToWindowsId("Europe/Paris", out string? windowsId)} {windowsId}");
Show(() => $"{TimeZoneInfo.TryConvertWindowsIdToIanaId("Tokyo Standard Time", out string? ianaId)} {ianaId}");
Show(() => $"{TimeZoneInfo.GetSystemTimeZones().Count > 100}");
Show(() => $"{TimeZoneInfo.CreateCustomTimeZone("Tokyo Standard Time", TimeSpan.FromMinutes(90), "ÉTÉ", "ÉTÉ")}");
Show(() => { TimeZoneInfo.ClearCachedData(); return $""; });
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").HasIanaId}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").DisplayName}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").StandardName}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").DaylightName}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").ToString()}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").Equals(TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time"))}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").BaseUtcOffset}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").SupportsDaylightSavingTime}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").IsInvalidTime(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{TimeZoneInfo.ConvertTimeToUtc(new DateTime(2024, 2, 29, 13, 5, 9)):o}");
Show(() => $"{TimeZoneInfo.ConvertTimeBySystemTimeZoneId(new DateTime(2024, 2, 29, 13, 5, 9), "Europe/Paris", "Tokyo Standard Time"):o}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").IsAmbiguousTime(new DateTime(2024, 2, 29, 13, 5, 9))}");
Show(() => $"{string.Join("|", TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").GetAmbiguousTimeOffsets(new DateTime(2024, 2, 29, 13, 5, 9)))}");
Show(() => $"{TimeZoneInfo.ConvertTime(new DateTime(2024, 2, 29, 13, 5, 9), TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time")):o}");
Show(() => $"{TimeZoneInfo.ConvertTimeBySystemTimeZoneId(new DateTime(2024, 2, 29, 13, 5, 9), "Tokyo Standard Time"):o}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").GetUtcOffset(new DateTimeOffset(2024, 2, 29, 13, 5, 9, TimeSpan.FromHours(2)))}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").IsDaylightSavingTime(new DateTimeOffset(2024, 2, 29, 13, 5, 9, TimeSpan.FromHours(2)))}");
Show(() => $"{TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").IsAmbiguousTime(new DateTimeOffset(2024, 2, 29, 13, 5, 9, TimeSpan.FromHours(2)))}");
Show(() => $"{string.Join("|", TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time").GetAmbiguousTimeOffsets(new DateTimeOffset(2024, 2, 29, 13, 5, 9, TimeSpan.FromHours(2))))}");
Show(() => $"{TimeZoneInfo.ConvertTimeBySystemTimeZoneId(new DateTimeOffset(2024, 2, 29, 13, 5, 9, TimeSpan.FromHours(2)), "Tokyo Standard Time"):o}");

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
