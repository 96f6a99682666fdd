using System;

var plain = new DateTime(2021, 3, 7, 12, 0, 0);
DateTime utc = DateTime.SpecifyKind(plain, DateTimeKind.Utc);
Console.WriteLine($"{plain.Kind} {utc.Kind} {utc == plain} {plain:o} {utc:o}");
Console.WriteLine($"{utc.AddDays(1).AddMonths(1).Date:o} {utc.ToUniversalTime():HH:mmK} {new DateTimeOffset(utc).Offset}");
Console.WriteLine($"{DateTime.Now.Kind} {DateTime.UtcNow.Kind} {utc.ToLocalTime().Kind} {DateTime.Parse("2021-03-07T12:00:00Z").Kind}");
