var gate = new object();
lock (gate)
{
    lock (gate) Console.WriteLine("entered twice");
}
IDisposable resource = new Resource("by hand");
resource.Dispose();
await using (var connection = new Connection())
    Console.WriteLine("connected");
IAsyncDisposable other = new Connection();
await other.DisposeAsync();
using var outer = new Resource("outer");
using var inner = new Resource("inner");
Console.WriteLine("body");

class Resource(string name) : IDisposable
{
    public void Dispose() => Console.WriteLine("released " + name);
}

class Connection : IAsyncDisposable
{
    public async ValueTask DisposeAsync()
    {
        await Task.Delay(1);
        Console.WriteLine("disconnected");
    }
}
