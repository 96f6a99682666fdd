class Playlist : List<string>
{
    public string Title { get; set; } = "mix";
    public Playlist() { }
    public Playlist(IEnumerable<string> songs) : base(songs) { }
    public new void Add(string song) { if (!Contains(song)) base.Add(song); }
    public string Closer => this[Count - 1];
    public override string ToString() => $"{Title}: {string.Join("/", this)}";
}

class Bag : Dictionary<char, int>
{
    public void Add(string word) { foreach (char c in word) this[c] = TryGetValue(c, out int n) ? n + 1 : 1; }
    public int Total => Values.Sum();
}

class Program
{
    static void Main()
    {
        var list = new Playlist { "one", "two", "one" };
        Console.WriteLine(list);
        List<string> plain = list;
        plain.Add("one");
        Console.WriteLine($"{plain} {list.Closer} {list.Count}");
        var copy = new Playlist(list) { Title = "copy" };
        Console.WriteLine($"{copy == list} {copy.Equals(list)}");
        copy.Sort();
        Console.WriteLine(copy);

        var bag = new Bag { "hello", { 'z', 5 }, "ole" };
        Console.WriteLine($"{bag.Total} {bag.Count} {bag['l']} {string.Concat(bag.Keys)}");
    }
}
