using System;

int zero = 0, count = 1;
try
{
    Console.WriteLine(10 / zero + count++);
}
catch (DivideByZeroException)
{
    Console.WriteLine($"count is still {count}");
}
