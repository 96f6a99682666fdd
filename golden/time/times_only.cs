using System;
using System.Globalization;

var invariant = CultureInfo.InvariantCulture;
var early = new TimeOnly(6, 30);
var late = new TimeOnly(22, 5, 9);
Console.WriteLine($"{early == late} {early != late} {early < late} {early <= late} {early > late} {early >= late} {early.Equals(late)} {early.CompareTo(late)}");
Console.WriteLine(late.ToString().Replace('\u202f', ' ') + " | " + late.ToString(invariant));
Console.WriteLine(late.ToString("HH:mm") + " | " + late.ToString("o", invariant));
Console.WriteLine(TimeOnly.Parse("18:30") == TimeOnly.Parse("18:30", invariant));
Console.WriteLine(TimeOnly.ParseExact(late.ToString("HH:mm"), "HH:mm", invariant).ToString("HH:mm"));
Console.WriteLine($"{TimeOnly.TryParse("18:30", out var read)} {read:HH:mm} {TimeOnly.TryParse("soon", invariant, DateTimeStyles.None, out read)}");
Console.WriteLine(TimeOnly.TryParseExact("18:30", "HH:mm", invariant, DateTimeStyles.None, out read));
Console.WriteLine($"{TimeOnly.MinValue:HH:mm} {TimeOnly.MaxValue:HH:mm}");
Console.WriteLine($"{late.Hour} {late.Minute} {late.Second} {late.Millisecond}");
Console.WriteLine($"{late.ToShortTimeString()} {late.ToLongTimeString()}".Replace('\u202f', ' '));
Console.WriteLine($"{late.AddHours(3):HH:mm} {early.AddMinutes(-400):HH:mm} {early.Add(late.ToTimeSpan()):HH:mm} {early - late}");
Console.WriteLine($"{TimeOnly.FromDateTime(new DateTime(2020, 1, 2, 3, 4, 5)).IsBetween(late, early)} {TimeOnly.FromTimeSpan(TimeSpan.FromHours(3)).IsBetween(early, late)}");
