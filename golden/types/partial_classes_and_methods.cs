partial class Order
{
    readonly List<string> log = new() { "created" };
    int quantity;

    partial void Changing(ref int value);
    partial void Changed(string note);
    public partial string Summary(bool full = true);

    public int Quantity
    {
        get => quantity;
        set
        {
            Changing(ref value);
            quantity = value;
            Changed("edit " + ++Edits);
        }
    }

    public partial struct Line { public int Number; }
}

partial class Order : IComparable<Order>
{
    public int Edits;

    partial void Changing(ref int value)
    {
        log.Add("asked " + value);
        value = Math.Clamp(value, 0, 10);
    }

    public partial string Summary(bool full) => full ? string.Join(", ", log) : log[^1];
    public int CompareTo(Order other) => quantity.CompareTo(other.quantity);

    public partial struct Line { public override string ToString() => "line " + Number; }
}

class Program
{
    static void Main()
    {
        var order = new Order { Quantity = 4 };
        Console.WriteLine(order.Quantity += 20);
        Console.WriteLine($"{order.Quantity} {order.Edits} {order.Summary()} | {order.Summary(false)}");
        Console.WriteLine(new[] { new Order { Quantity = -3 }, order }.Max().Quantity + " " + new Order.Line());
    }
}
