using System;

class Layer
{
    readonly Layer inner;

    public Layer(Layer inner) { this.inner = inner; }

    public int Count() => inner == null ? 1 : inner.Count() + 1;
}

class Program
{
    static void Main()
    {
        var top = new Layer(null);
        for (int i = 0; i < 3000; i++) top = new Layer(top);
        Console.WriteLine(top.Count());
    }
}
