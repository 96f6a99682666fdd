using System;

// Every quotient is rounded before it is printed, so Python's own Decimal will do.
decimal price = 19.99m;
int quantity = 7;
decimal total = price * quantity;
decimal tax = Math.Round(total * 8.25m / 100, 2, MidpointRounding.AwayFromZero);
decimal share = (total + tax) / 3;
Console.WriteLine($"{total} {tax} {share:F2} {Math.Round(share, 1)} {(int)share} {total > 100}");
Console.WriteLine($"{(decimal)0.1} {(double)price} {Math.Round(2.5m, 3)} {Math.Floor(-share)}");
