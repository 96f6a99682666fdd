using System;

record Placed(int Id);

record Shipped(string Carrier);

interface IHandle<T>
{
    void Handle(T message);
}

class Audit : IHandle<Placed>, IHandle<Shipped>
{
    public void Handle(Placed message) => Console.WriteLine($"placed {message.Id}");

    void IHandle<Shipped>.Handle(Shipped message) => Console.WriteLine($"by {message.Carrier}");
}

class Program
{
    static void Send<T>(IHandle<T> handler, T message) => handler.Handle(message);

    static void Main()
    {
        var audit = new Audit();
        Send(audit, new Placed(7));
        Send(audit, new Shipped("rail"));
        audit.Handle(new Placed(8));
    }
}
