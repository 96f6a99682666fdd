class Places
{
    const int Limit = 3;
    readonly int size;
    static readonly int total;
    readonly Point origin;
    static readonly Point center;
    Point Corner { get; set; }
    int Area => 1;

    Places() => size = 1;

    void Assign(Other other, in int input, in Point point, string text, int[] items)
    {
        Limit = 4; // CS0131
        Limit++; // CS1059
        size = 2; // CS0191
        total = 2; // CS0198
        origin.X = 1; // CS1648
        center.X = 1; // CS1650
        Corner.X = 1; // CS1612
        Area = 2; // CS0200
        text[0] = 'a'; // CS0200
        other.Guarded = 1; // CS0272
        other.Once = 1; // CS8852
        other = new Other { Once = 1 };
        input = 1; // CS8331
        point.X = 1; // CS8332
        this = null; // CS1604
        Main = null; // CS1656
        var query = from item in items select item = 1; // CS1947
    }

    void Pass(in int input)
    {
        Change(ref 5); // CS1510
        Change(ref size); // CS0192
        Change(ref total); // CS0199
        Change(ref Area); // CS0206
        Change(ref input); // CS8329
    }

    static void Change(ref int n) { }
    static void Main() { }
}

struct Point { public int X; }

class Other
{
    public int Guarded { get; private set; }
    public int Once { get; init; }
}
