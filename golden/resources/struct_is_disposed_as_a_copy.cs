Report("before");
var lease = new Lease { Uses = 1 };
using (lease)
    lease.Uses++;
using var last = new Lease();
Report("after");

void Report(string text) => Console.WriteLine(text);

struct Lease : IDisposable
{
    public int Uses;
    public void Dispose() => Console.WriteLine($"released after {Uses}");
}
