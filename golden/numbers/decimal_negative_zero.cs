using System;

// Python keeps the sign of these zeros; .NET does not print it.
static decimal Interest(decimal balance, decimal rate) => balance * rate;

decimal debt = 5.00m - 10;
Console.WriteLine($"{Interest(debt, 0m)} {debt % 5}");
