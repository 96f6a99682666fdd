using System;

foreach (string text in new[] { "42", "4x" })
{
    if (int.TryParse(text, out int number))
        Console.WriteLine(number + 1);

    // This one is also read after a failure.
    if (!double.TryParse(text, out double real))
        Console.WriteLine("failed");
    Console.WriteLine(real);

    long.TryParse(text, out long wide);
    Console.WriteLine($"{wide} {decimal.TryParse(text, out _)}");
}
Console.WriteLine(int.Parse(" 17 ") + double.Parse("0.5"));
