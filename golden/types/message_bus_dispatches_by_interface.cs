interface IHandle<in T> { void Handle(T message); }
record Message;
record Joined(string Who) : Message;
record Left(string Who) : Message;

class Roster : IHandle<Joined>, IHandle<Left>
{
    public List<string> Names { get; } = [];
    public void Handle(Joined m) => Names.Add(m.Who);
    public void Handle(Left m) => Names.Remove(m.Who);
}
class Audit : IHandle<Message>
{
    void IHandle<Message>.Handle(Message m) => Console.WriteLine("audit " + m);
}
class Bus(params object[] listeners)
{
    public int Send<T>(T message)
    {
        int count = 0;
        foreach (object listener in listeners)
            if (listener is IHandle<T> handler) { handler.Handle(message); count++; }
        return count;
    }
}

class Program
{
    static void Main()
    {
        var roster = new Roster();
        var bus = new Bus(roster, new Audit());
        Console.WriteLine(bus.Send(new Joined("Al")) + bus.Send(new Joined("Bea")));
        Console.WriteLine(bus.Send(new Left("Al")));
        Console.WriteLine(bus.Send<Message>(new Left("Bea")));
        Console.WriteLine($"{bus.Send("noise")} {string.Join(",", roster.Names)}");
    }
}
