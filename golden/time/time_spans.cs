using System;
using System.Diagnostics;
using System.Globalization;

var early = new TimeSpan(1, 30, 0);
var late = new TimeSpan(2, 3, 4, 5, 60);
Console.WriteLine($"{early == late} {early != late} {early < late} {early <= late} {early > late} {early >= late} {early.Equals(late)} {early.CompareTo(late)}");
foreach (TimeSpan span in new[] { late, -early, new TimeSpan(1, 0, 0, 0), new TimeSpan(25000), TimeSpan.Zero })
{
    Console.WriteLine($"{span} {span:g} {span:G} {span:hh\\:mm} {span.Ticks}");
    Console.WriteLine($"  {span.Days} {span.Hours} {span.Minutes} {span.Seconds} {span.Milliseconds}");
    Console.WriteLine($"  {span.TotalDays} {span.TotalHours} {span.TotalMinutes} {span.TotalSeconds} {span.TotalMilliseconds}");
}
Console.WriteLine(TimeSpan.FromDays(1.5) + TimeSpan.FromHours(2) - TimeSpan.FromMinutes(3.5) + TimeSpan.FromMinutes(1) + TimeSpan.FromSeconds(4.5));
Console.WriteLine($"{TimeSpan.FromMilliseconds(1500)} {TimeSpan.FromTicks(10)} {early * 2} {2 * early} {early / 4} {early / TimeSpan.FromHours(1)}");
Console.WriteLine($"{early.Add(late)} {early.Subtract(late)} {early.Multiply(3)} {early.Divide(3)} {early.Negate().Duration()}");
Console.WriteLine($"{TimeSpan.Compare(late, early)} {TimeSpan.MinValue < early} {TimeSpan.MaxValue.Days}");
Console.WriteLine(early.ToString() + " " + early.ToString(@"m\:ss") + " " + early.ToString("c", CultureInfo.InvariantCulture));
Console.WriteLine($"{TimeSpan.Parse("1.02:03:04.5")} {TimeSpan.Parse("5", CultureInfo.InvariantCulture)}");
Console.WriteLine($"{TimeSpan.TryParse("7:45", out TimeSpan good)} {good} {TimeSpan.TryParse("7:60", out TimeSpan bad)} {bad}");

var watch = new Stopwatch();
Console.WriteLine($"{watch.IsRunning} {watch.ElapsedTicks}");
watch.Start();
watch.Stop();
Console.WriteLine(watch.Elapsed == watch.Elapsed);
watch.Restart();
watch.Reset();
Console.WriteLine($"{watch.ElapsedMilliseconds} {Stopwatch.StartNew().IsRunning} {Stopwatch.GetTimestamp() > 0} {Stopwatch.Frequency > 0}");
