using (var timer = new Section("load"))
    Console.WriteLine(timer.Name);

class Section(string name) : IDisposable
{
    public string Name => name;
    public void Dispose() => Console.WriteLine("done");
}
