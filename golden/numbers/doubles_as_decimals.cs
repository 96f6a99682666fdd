foreach (double value in new[] { 0.5 / -0.001f, 0.1, 1e15, 999999999999999.9, 123456789012345678, 1 / 3.0 })
    Console.WriteLine($"{(decimal)value} {(decimal)(float)value}");
