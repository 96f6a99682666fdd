class Endpoint
{
    public static readonly int Fallback = int.TryParse("8080", out var parsed) ? parsed : -1;
    public int Width = int.TryParse("wide", out var w) ? w : w + 80;
    public string Host;
    public int Port;
    public (int Major, int Minor) Version;
    static int seen;

    static void Cut(string text, out string left, out int right)
    {
        int colon = text.IndexOf(':');
        left = colon < 0 ? text : text.Substring(0, colon);
        if (!int.TryParse(text.Substring(colon + 1), out right)) right = Fallback;
    }

    public Endpoint(string text)
    {
        Cut(text, out Host, out Port);
        Cut(text, out _, out seen);
        Version.Major = Math.DivRem(Port, 100, out Version.Minor);
    }

    public override string ToString() => $"{Host} {Port} {Version} {Width} {seen}";
}

class Program
{
    static void Main()
    {
        var first = new Endpoint("alpha:443");
        Console.WriteLine(first);
        Console.WriteLine(new Endpoint("beta"));
        new Dictionary<int, string> { [1] = "gamma" }.TryGetValue(1, out first.Host);
        Console.WriteLine(first);
    }
}
