new Derived();
new Eager("name");

class Base
{
    public Base() => Show();
    protected virtual void Show() { }
}

class Derived : Base
{
    string title;
    public Derived() { title = "set"; Show(); }
    protected override void Show() => Console.WriteLine($"[{title}]");
}

class Eager
{
    string first, second, history;
    public Eager(string name)
    {
        Console.WriteLine($"[{first}]");
        Describe();
        history += "made";
        first = second = name;
        Console.WriteLine(history);
    }
    void Describe() => Console.WriteLine($"[{second}]");
}
