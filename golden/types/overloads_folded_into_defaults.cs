using System;

class Greeter
{
    private readonly string greeting;
    private readonly int volume;

    public Greeter() : this("Hello") { }
    public Greeter(string greeting) : this(greeting, 1) { }

    public Greeter(string greeting, int volume)
    {
        this.greeting = greeting;
        this.volume = volume;
    }

    public string Greet(string name) => Greet(name, false);

    public string Greet(string name, bool formal) =>
        $"{greeting}, {(formal ? "dear " : "")}{name}{new string('!', volume)}";

    // Not a constant, so it is computed in the call.
    public string Part(string name) => Part(name, volume);

    public string Part(string name, int waves) => $"Bye, {name} ({waves})";

    public int Size(int number) => number;
    public int Size(string text) => text.Length;
    public int Size(int[] values) => values.Length;
}

class Book
{
    private string title;
    private int pages;

    public Book() { title = "Untitled"; }

    public Book(string title, int pages)
    {
        this.title = title;
        this.pages = pages;
    }

    // Null means something here, so it cannot also stand for the left-out argument.
    public string Label() => Label(title.ToUpper());

    public string Label(string name) => $"{name ?? "?"} ({pages})";
}

class Program
{
    static void Main()
    {
        Console.WriteLine(new Greeter().Greet("Ada"));
        Console.WriteLine(new Greeter("Hi").Greet("Bo", true));
        Console.WriteLine(new Book().Label() + " " + new Book("Emma", 474).Label(null));
        var loud = new Greeter("Hey", 3);
        Console.WriteLine(loud.Part("Cy") + " " + loud.Part("Di", 1));
        Console.WriteLine($"{loud.Size(4)} {loud.Size("four!")} {loud.Size(new[] { 1, 2 })}");
    }
}
