static void Report(int[] values)
{
    foreach (int value in values)
        if (value < 0) goto Checked;
    Console.WriteLine("none is negative");
Checked:
    foreach (int a in values)
        foreach (int b in values)
            if (a + b == 10) goto Found;
    Console.WriteLine("no pair");
Found:
    foreach (int value in values)
        Console.WriteLine(value);
}
Report(new[] { 3, 7 });
