using System;
using System.Globalization;

DateTime start = Convert.ToDateTime("01/02/2021 08:30", CultureInfo.InvariantCulture) + TimeSpan.FromMicroseconds(1250);
var (year, month, day) = start;
var (date, clock) = start;
var (hour, minute) = clock;
var (_, _, sameDay) = date;
Console.WriteLine($"{year} {month} {day} {sameDay} {hour} {minute} {start.Microsecond} {clock.Microsecond}");
Console.WriteLine(new TimeOnly(0, 1, 2, 3).Ticks);
Console.WriteLine($"{ISOWeek.GetYear(start)} {ISOWeek.GetWeeksInYear(2020)} {ISOWeek.ToDateTime(2021, 2, DayOfWeek.Sunday):yyyy-MM-dd}");

string[] days = { "yyyy-MM-dd", "dd.MM.yyyy" }, clocks = { "HH:mm", "HHmm" };
Console.WriteLine($"{DateOnly.ParseExact("03.04.2020", days)} {DateOnly.TryParseExact("3/4", days, out _)}");
Console.WriteLine($"{TimeOnly.ParseExact("0915", clocks):HH:mm} {TimeOnly.TryParseExact("09:15", clocks, out _)}");

if (DateTimeOffset.TryParse("2021-01-02T10:00:00+02:00", out DateTimeOffset landing))
{
    Console.WriteLine($"{landing.Ticks - landing.UtcTicks} {landing.Microsecond}");
    Console.WriteLine($"{DateTimeOffset.Compare(landing, landing.ToLocalTime())} {landing < DateTimeOffset.MaxValue}");
}
Console.WriteLine(DateTimeOffset.TryParse("soon", CultureInfo.InvariantCulture, out _));

TimeSpan lap = TimeSpan.FromSeconds(90, 500);
Console.WriteLine($"{lap.TotalNanoseconds} {lap.Divide(TimeSpan.FromSeconds(2))}");
Console.WriteLine(TimeSpan.HoursPerDay * TimeSpan.MinutesPerHour * TimeSpan.SecondsPerMinute / TimeSpan.SecondsPerHour);
