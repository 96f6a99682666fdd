class Expressions : Base
{
    int count;
    int doubled = count * 2; // CS0236
    object self = this; // CS0027

    static void Main()
    {
        count = 1; // CS0120
        this.count = 1; // CS0026
        base.ToString(); // CS1511
        var space = System; // CS0118
        var type = Base; // CS0119
        var name = Main.Name; // CS0119
    }

    void Members(Base other, int[] items, int[,] grid)
    {
        count = other.secret; // CS0122
        count = other.Inherited; // CS1540
        count = other.Shared; // CS0176
        count = other.Missing; // CS1061
        count = Base.Missing; // CS0117
        count = other.WriteOnly; // CS0154
        count = other.HiddenGetter; // CS0271
        count = items.Length(); // CS1955
        other.Changed(); // CS0070
        count = count[0]; // CS0021
        count = grid[0]; // CS0022
    }

    void Conversions<T>(long wide, object item, string text)
    {
        int narrow = wide; // CS0266
        int parsed = text; // CS0029
        parsed = (int)text; // CS0030
        byte small = 300; // CS0031
        small += 300; // CS0031
        small = (byte)300; // CS0221
        float real = 1.5; // CS0664
        narrow = null; // CS0037
        T unknown = null; // CS0403
        item = item as int; // CS0077
        item = item as T; // CS0413
        item = text as Base; // CS0039
    }

    void Operators(int n, ulong big, bool flag)
    {
        n = n + flag; // CS0019
        flag = !n; // CS0023
        big = big + n; // CS0034
        n = 1 / 0; // CS0020
        n = int.MaxValue + 1; // CS0220
        n = unchecked(int.MaxValue + 1);
        var money = decimal.MaxValue + 1; // CS0463
        n = n + default; // CS8310
        var mixed = flag ? 1 : "one"; // CS0173
        var arms = n switch { 1 => 1, _ => "many" }; // CS8506
        var zero = default; // CS8716
        var made = new(); // CS8754
        var list = [1, 2]; // CS9176
        n = [1]; // CS9174
        object pair = (1, null); // CS8135
    }

    void Arrays(int n)
    {
        int number = { 1 }; // CS0622
        int[] flat = { { 1 } }; // CS0623
        int[,] grid = { 1 }; // CS0846
        flat = new int[2] { 1 }; // CS0847
        flat = new int[n] { 1 }; // CS0150
        flat = new int[-1]; // CS0248
        var mixed = new[] { 1, "two" }; // CS0826
    }

    void Patterns(string text, int n, Base other)
    {
        if (text is int number) { } // CS8121
        if (n is ..) { } // CS8980
        if (text is { 3 }) { } // CS8503
        if (other is [1]) { } // CS8985 (CS0021)
        (int a, int b) = (1, 2, 3); // CS8132
        (int c, int d) = other; // CS8129 (CS0411)
    }
}

class Base
{
    public static int Shared;
    protected int Inherited;
    int secret;
    public event Action Changed;
    public int WriteOnly { set { } }
    public int HiddenGetter { private get; set; }
}

struct Counter
{
    int value;
    Func<int> Reader() => () => value; // CS1673
}
