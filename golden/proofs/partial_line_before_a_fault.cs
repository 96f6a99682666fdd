// The pieces before the fault are printed, so they cannot be joined into one line first.
int[] divisors = { 1, 2, 0 };
foreach (int divisor in divisors)
    Console.Write($"{4 / divisor} ");
Console.WriteLine();
