using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;

public class SoldOutException(string item) : InvalidOperationException($"No {item} left.");

public record Line(string Item, int Count);

public class Receipt
{
    public string Shop { get; set; } = "Corner";
    public List<int> Amounts { get; set; } = new();
}

public interface IPrices
{
    bool IsOpen { get; }
    int Of(string item, int count);
    void Log(string text);
    Task<int> TaxAsync();
}

public class Basket
{
    public List<string> Items { get; } = new();
    public string? Coupon { get; set; }
    public double Price => Items.Count * (Items.Count >= 4 ? 2.25 : 2.5);

    public void Add(string item, int count)
    {
        if (item == null) throw new ArgumentNullException(nameof(item));
        if (count < 1) throw new ArgumentException("Too few.", nameof(count));
        if (item == "anvil") throw new SoldOutException(item);
        Items.AddRange(Enumerable.Repeat(item, count));
    }

    public IEnumerable<int> Lengths() => Items.Select(item => item.Length);

    public async Task<int> CountAsync(string item)
    {
        await Task.Yield();
        Add(item, 1);
        return Items.Count;
    }

    public int Total(IPrices prices)
    {
        prices.Log("total");
        return Items.Sum(item => prices.Of(item, 1));
    }
}
