class Calls : Shape
{
    delegate void Bump(ref int n);

    static void One(int n) { }
    static void Change(ref int n) { }
    static void Pick(int a, long b) { }
    static void Pick(long a, int b) { }
    static T Make<T>() where T : new() => new T();
    static void Reference<T>(T item) where T : class { }
    static void Value<T>(T item) where T : struct { }
    static void Draw<T>(T item) where T : Shape { }
    static void Main() { }

    public override void Paint() => base.Paint(); // CS0205

    void Arguments(int n, Action<int> action, List<int> list)
    {
        Pick(1, 1); // CS0121
        One(1, 2); // CS1501
        One(); // CS7036
        One("one"); // CS1503
        list.Add("one"); // CS1503
        One(count: 1); // CS1739
        Pick(1, a: 2); // CS1744
        One(n: 1, n: 2); // CS1740
        _ = new System.Text.StringBuilder { Length = 1, Length = 2 }; // CS1912
        _ = One * 2; // CS0019
        One(ref n); // CS1615
        Change(n); // CS1620
        action(1, 2); // CS1593
        n(); // CS0149
        n.Shout(); // CS1929
        var name = nameof(1); // CS8081
    }

    void Generics<T>(T item)
    {
        Make(); // CS0411
        Make<int, int>(); // CS0305
        One<int>(1); // CS0308
        Make<Sized>(); // CS0310
        Reference(1); // CS0452
        Value("text"); // CS0453
        Draw("text"); // CS0311
        Draw(item); // CS0314
        Draw(1); // CS0315
        Box<string> box; // CS0453
        Box bare; // CS0305
        item = new T(); // CS0304
    }

    void Creation(Sized sized)
    {
        new Shape(); // CS0144
        new Extensions(); // CS0712
        new Sized(1, 2) { Name = "" }; // CS1729
        new Sized(1); // CS9035
        new Calls { 1 }; // CS1922
        sized = sized with { Name = "" }; // CS8858
        object unnamed = new { 1 }; // CS0746
        object twice = new { A = 1, A = 2 }; // CS0833
        object untyped = new { A = null }; // CS0828
    }

    void Functions(int[] items)
    {
        Action<string> wrongInput = One; // CS0123
        Func<int, int> wrongResult = One; // CS0407
        int number = Main; // CS0428
        number = () => 1; // CS1660
        Action<int> two = (a, b) => { }; // CS1593
        Action<int> wide = (long a) => { }; // CS1661 CS1678
        Bump bump = (int a) => { }; // CS1676
        Func<int> text = () => "text"; // CS0029 CS1662
        Action value = () => { return 1; }; // CS8030
        Func<int> late = async () => 1; // CS4010
        var query = from a in items from a in items select 1; // CS1930
    }
}

abstract class Shape { public abstract void Paint(); }

class Sized(int size) { public required string Name { get; set; } }

class Box<T> where T : struct { }

static class Extensions { public static void Shout(this string text) { } }
