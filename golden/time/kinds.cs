using System;
using System.Globalization;

var plain = new DateTime(2021, 3, 7, 12, 0, 0);
DateTime utc = DateTime.SpecifyKind(plain, DateTimeKind.Utc);
Console.WriteLine($"{plain.Kind} {utc.Kind} {utc == plain} {plain:o} {utc:o}");
Console.WriteLine($"{utc.AddDays(1).AddMonths(1).Date:o} {utc.ToUniversalTime():HH:mmK} {new DateTimeOffset(utc).Offset}");
Console.WriteLine($"{DateTime.Now.Kind} {DateTime.UtcNow.Kind} {utc.ToLocalTime().Kind} {DateTime.Parse("2021-03-07T12:00:00Z").Kind}");

var invariant = CultureInfo.InvariantCulture;
string[] formats = { "yyyyMMdd", "yyyy-MM-dd HH:mm" };
Console.WriteLine(DateTime.Parse("2021-03-07T12:00:00Z", invariant, DateTimeStyles.RoundtripKind).Kind);
Console.WriteLine(DateTime.ParseExact("20210307", "yyyyMMdd", invariant, DateTimeStyles.AssumeLocal).Kind);
Console.WriteLine($"{DateTime.ParseExact("2021-03-07 12:00", formats, invariant, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal):o}");
if (DateTime.TryParseExact("20210307", formats, invariant, DateTimeStyles.None, out DateTime parsed))
    Console.WriteLine($"{parsed == Convert.ToDateTime("3/7/2021")} {new DateTimeOffset(parsed).LocalDateTime.Kind}");
