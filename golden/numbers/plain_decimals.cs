var cart = new List<Line> { new("pen", 1.25m, 4), new("ink", 12.50m, 3), new("gift", 0m, 1) };
decimal total = 0;
foreach (var line in cart)
    total += line.Price * line.Count;
decimal tax = Math.Round(total * 8 / 100, 2);
decimal mean = total / cart.Count;
Console.WriteLine($"{total} {tax} {total / 4} {mean:F2} {Math.Round(mean, 3)} {total - 42.50m}");
Console.WriteLine($"{cart.Sum(line => line.Price)} {cart.Average(line => line.Price):N1} {cart[0]}");

record Line(string Name, decimal Price, int Count);
