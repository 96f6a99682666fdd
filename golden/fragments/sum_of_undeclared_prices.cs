decimal total = 0;
foreach (var line in cart)
    total += line.Price * line.Count;
Report(n: total, N: 2);
