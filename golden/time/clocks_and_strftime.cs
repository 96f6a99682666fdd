using System;

// No year is below 1000 here, so that strftime pads as .NET does.
var noon = new DateTime(2021, 3, 7, 12, 0, 0, DateTimeKind.Utc);
Console.WriteLine($"{noon:yyyy-MM-dd HH:mm:ss} {noon:ddd dd MMM yy} {noon:hh:mm tt} {noon:d/M}");
Console.WriteLine(noon.ToLocalTime().ToUniversalTime().ToString("dddd, dd MMMM"));
Console.WriteLine(DateTimeKind.Local != DateTimeKind.Unspecified);

Console.WriteLine($"{DateTime.Now > noon} {DateTime.UtcNow > noon} {DateTime.Today.Hour}");
Console.WriteLine(DateTimeOffset.Now - DateTimeOffset.UtcNow < TimeSpan.FromHours(1));
