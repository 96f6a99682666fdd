// The current culture reaches records, tuples, generic code, parsing and new threads.
using System;
using System.Globalization;
using System.Threading;

Thread.CurrentThread.CurrentCulture = new CultureInfo("de-DE");
Console.WriteLine($"{new Sale(1.5, new DateTime(2020, 1, 2))} {(1.5, 2.5f)} {Text(2.50m)}");
Console.WriteLine(Convert.ToDouble("1,5") + double.Parse("1.000"));
var worker = new Thread(() =>
{
    Console.WriteLine(1.5);
    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    Console.WriteLine(1.5);
});
worker.Start();
worker.Join();
Console.WriteLine($"{1.5} {(int)MidpointRounding.ToZero} {Math.Round(2.5, (MidpointRounding)(args.Length + 1))}");
foreach (object day in new object[] { DateTime.UnixEpoch, DateTimeOffset.UnixEpoch, DateOnly.MinValue })
    Console.WriteLine($"{day is DateTime} {day is DateTimeOffset} {day is DateOnly}");

static string Text<T>(T value) => value + "";

record Sale(double Price, DateTime Day);
