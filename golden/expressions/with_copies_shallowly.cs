record Playlist(string Name, List<string> Songs)
{
    public int NameLength { get; } = Name.Length;
    public int LiveLength => Name.Length;
}

record Mix(string Name, List<string> Songs, int Minutes) : Playlist(Name, Songs);

record Draft(int Revision)
{
    protected Draft(Draft other) { Revision = other.Revision + 1; Console.Write("copy "); }
    public string Note { get; init; } = "new";
}

struct Size { public int W, H; }

class Program
{
    static string Say(string text) { Console.Write(text + " "); return text; }

    static void Main()
    {
        Playlist first = new Mix("run", new() { "a" }, 30);
        var second = first with { Name = "evening" };
        second.Songs.Add("b");
        Console.WriteLine($"{second.GetType().Name} {second.NameLength} {second.LiveLength} {first.Songs.Count}");
        Console.WriteLine($"{first == first with { }} {first == first with { Songs = new(first.Songs) }}");

        var draft = new Draft(1);
        Console.WriteLine(draft with { Note = Say("edited") });
        Console.WriteLine(draft with { } with { });

        var size = new Size { W = 2, H = 9 };
        size = size with { W = size.H, H = size.W };
        var row = new { Id = 1, Label = "x" };
        Console.WriteLine($"{size.W}x{size.H} {row with { Id = 2 }} {(A: 1, B: 2) with { B = 5 }}");
    }
}
