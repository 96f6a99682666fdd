var orders = new List<Order>
{
    new("Ada", 3, 4.50m),
    new("Grace", 1, 19.99m),
    new("Ada", 12, 0.75m),
};

// The larger orders, biggest first.
var large = orders
    .Where(order => order.Total > 10)
    .OrderByDescending(order => order.Total);

foreach (var order in large)
{
    Console.WriteLine($"{order.Customer}: {Size(order.Quantity)}");
}

static string Size(int quantity) => quantity switch
{
    1 => "a single item",
    < 10 => "a few items",
    _ => "a crate",
};

/// <summary>One line of the order book.</summary>
record Order(string Customer, int Quantity, decimal Price)
{
    public decimal Total => Quantity * Price;
}
