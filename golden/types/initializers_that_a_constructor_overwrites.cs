var order = new Order(3);
Console.WriteLine($"{order.State} {order.Number} {Order.Issued} {order.Lines.Count}");

class Order
{
    public static int Issued;
    public string State = "new";
    public int Number = ++Issued;
    public List<string> Lines = new();

    public Order(int number)
    {
        Lines = ["first"];
        Number = number;
        Report();
        State = "open";
    }

    void Report() => Console.WriteLine(State);
}
