var seen = new HashSet<int> { 30, 7, 100, 2 };
Console.WriteLine(seen.Select((n, i) => n * i).Sum());

int[] readings = { 4, 9, 1, 6 };
foreach (int reading in readings.TakeLast(2))
{
    Console.WriteLine(reading);
    readings[3]++;
}
