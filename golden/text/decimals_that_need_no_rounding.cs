using System;

// Sums and whole multiples of cents stay in cents, so no format here has a midpoint to round.
decimal price = 1299.5m, discount = 0.25m;
decimal total = 3 * price - discount;
Console.WriteLine($"{total:F2} {total,12:N2} {total:F1}");
