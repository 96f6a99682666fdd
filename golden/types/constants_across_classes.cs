static class Page
{
    public const int Width = Margin.Both + Text.Columns;
    public const string Label = Text.Font + "/" + "A4";
    public const double Ratio = Width / 7;
    public static readonly string Ruler = new string(Text.Fill, Width / 8);
}

static class Margin
{
    public const int Both = Left * 2;
    public const int Left = Text.Columns / 12;
}

class Text
{
    public const int Columns = 60;
    public const string Font = "mono";
    public const char Fill = (char)('a' + Margin.Left);
    public const decimal Cost = 0.10m * Page.Width;
    public virtual int Limit(int columns = Columns) => columns;
}

class Narrow : Text
{
    public new const int Columns = Text.Columns / 2;
    public int Own => Columns;
}

class Program
{
    static void Main()
    {
        Console.WriteLine($"{Page.Width} {Page.Label} {Page.Ratio / 4} {Page.Ruler} {Text.Cost}");
        Console.WriteLine($"{Narrow.Columns} {Narrow.Font} {new Narrow().Own} {new Narrow().Limit()}");
    }
}
