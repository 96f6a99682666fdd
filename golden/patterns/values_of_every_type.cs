using System;
using System.Collections.Generic;
using System.Linq;

enum Suit
{
    Clubs,
    Hearts,
    Spades
}

[Flags]
enum F
{
    A = 1,
    B = 2
}

record struct Pt(int X, int Y);
record Person(string Name, int Age, Address? Home = null);
record Address(string City);
record Student(string Name, int Age, string School) : Person(Name, Age);
interface IShape
{
    double Area { get; }
}

class Sq(double s) : IShape
{
    public double Area => s * s;
}

class Seq
{
    public int Length => 3;

    public int this[int i] => i * 10;
}

class Program
{
    const int Limit = 10;
    const string Cmd = "go";
    static int calls;
    static int Next() => ++calls;
    static string A(int n) => n switch
    {
        Limit => "limit",
        -1 => "neg",
        int.MaxValue => "max",
        1 or 2 or 3 => "small",
        _ when n % 2 == 0 => "even",
        var k => "odd" + k
    };
    static string B(Person p) => p switch
    {
        Student { School: "MIT", Age: < 20 } s => "prodigy " + s.Name,
        Student (var n, _, var sch) => n + "@" + sch,
        { Home.City: "Oslo" or "Bergen" } => "no",
        { Home: null, Name.Length: > 3 and var len } => "len" + len,
        (_, >= 65, _) => "old",
        _ => "other"
    };
    static string C(Suit s, int r) => (s, r) switch
    {
        (Suit.Hearts, 1) => "AH",
        (not Suit.Clubs, > 10) => "face",
        (Suit.Clubs, _) => "c",
        _ => "x"
    };
    static string D<T>(T v) => v switch
    {
        int i => "int" + i,
        string s => "s" + s,
        Pt (0, 0) => "origin",
        Pt { X: var x } => "px" + x,
        IEnumerable<int> e => "seq" + e.Count(),
        IShape { Area: > 3 } => "big",
        null => "null",
        _ => "?"
    };
    static string E(string s) => s switch
    {
        Cmd => "!",
        null or "" => "empty",
        ['a', ..var mid, 'z'] => mid,
        [_ ] => "one",
        { Length: > 5 } => "long",
        _ => s
    };
    static string G(char c) => c switch
    {
        >= 'a' and <= 'z' or >= 'A' and <= 'Z' => "letter",
        >= '0' and <= '9' => "digit",
        ' ' or '\t' => "ws",
        _ => "other"
    };
    static string H(double d) => d switch
    {
        double.NaN => "nan",
        < 0 => "neg",
        0 => "zero",
        not > 1 => "frac",
        _ => "big"
    };
    static string I(int? n) => n switch
    {
        null => "none",
        < 0 => "neg",
        { } v => "v" + v
    };
    static string J(decimal m) => m switch
    {
        0m => "free",
        < 9.99m => "cheap",
        _ => "dear"
    };
    static string K(object o) => o switch
    {
        (int a, int b) => "pair" + (a + b),
        Suit.Clubs => "clubs",
        Suit => "suit",
        'x' => "ex",
        1L => "long1",
        1 => "one",
        1.0 => "d1",
        bool b => b ? "t" : "f",
        int[] { Length: 0 } => "empty",
        Exception { Message: var m } => m,
        _ => "?"
    };
    static int Sum(int[] xs) => xs switch
    {
        [] => 0,
        [var h, ..var t] => h + Sum(t)};
    static string L(Suit s) => s switch
    {
        Suit.Clubs => "c",
        Suit.Hearts => "h"
    };
    static void Main()
    {
        foreach (var n in new[]
        {
            10,
            -1,
            int.MaxValue,
            2,
            8,
            7
        }

        )
            Console.Write(A(n) + " ");
        Console.WriteLine();
        foreach (var p in new Person[]
        {
            new Student("Al", 18, "MIT"),
            new Student("Bo", 22, "MIT"),
            new("C", 3, new("Oslo")),
            new("Dora", 3),
            new("E", 70),
            new("F", 1)
        }

        )
            Console.Write(B(p) + "|");
        Console.WriteLine();
        Console.WriteLine(C(Suit.Hearts, 1) + C(Suit.Spades, 12) + C(Suit.Clubs, 12) + C(Suit.Spades, 2));
        Console.WriteLine(string.Join(" ", D(1), D("a"), D(new Pt()), D(new Pt(2, 1)), D(new List<int> { 1 }), D(new Sq(2)), D<string>(null), D(2.5), D(true), D(5L)));
        Console.WriteLine(string.Join(" ", new[] { "go", "", null, "abcz", "q", "lengthy", "ab" }.Select(E)));
        Console.WriteLine(string.Join(" ", "a9 #".Select(G)));
        Console.WriteLine(string.Join(" ", new[] { double.NaN, -1, 0, .5, 3 }.Select(H)) + I(null) + I(-2) + I(3) + J(0) + J(5) + J(10));
        Console.WriteLine(string.Join(" ", new object[] { (1, 2), Suit.Clubs, Suit.Hearts, 'x', "x", 1L, 1, 1.0, true, new int[0], new Exception("boom"), 0, ("a", 2) }.Select(K)));
        Console.WriteLine(Sum([1, 2, 3]));
        try
        {
            Console.WriteLine(L(Suit.Spades));
        }
        catch (InvalidOperationException e)
        {
            Console.WriteLine(e.GetType().Name);
        }

        Console.WriteLine(Next() switch
        {
            0 => "a",
            > 5 => "b",
            1 => "c",
            _ => "d"
        } + calls);
        if (Next()is> 1 and < 5 and var got)
            Console.WriteLine(got);
        object o = 5;
        if (o is int v && v > 2 || o is string)
            Console.WriteLine("ok");
        if (!(o is string str))
            str = "dflt";
        Console.WriteLine(str);
        var st = new Stack<int>(new[] { 1, 2, 3 });
        while (st.TryPop(out var top) && top is not 1)
            Console.Write(top);
        Console.WriteLine();
        if (new Seq()is [0, .., var lastOne])
            Console.WriteLine(lastOne);
        if (new[]
        {
            new[]
            {
                1
            },
            new[]
            {
                2,
                3
            }
        }

        is [ [var one], [_, > 2]])
            Console.WriteLine(one);
        var msg = $"{(calls switch {1 => "once", 2 => "twice", 3 => "thrice", _ => "many"})}!";
        Console.WriteLine(msg);
        Console.WriteLine(string.Join(",", Enumerable.Range(1, 15).Select(i => (i % 3, i % 5) switch
        {
            (0, 0) => "FB",
            (0, _) => "F",
            (_, 0) => "B",
            _ => i.ToString()})));
        Pt pt = new(1, 2);
        if (pt is var cp)
        {
            cp.X = 9;
        }

        Console.WriteLine(pt);
        var kv = new KeyValuePair<string, int>("k", 1);
        if (kv is ("k", var val) and { Value: 1 })
            Console.WriteLine(val);
        switch (o)
        {
            case int i when i > 9:
            case long:
                Console.WriteLine("big");
                break;
            case int i:
                o = "changed";
                Console.WriteLine(i + 1);
                break;
        }

        DateTime dt = new(2020, 12, 25);
        Console.WriteLine(dt is { Month: 12, Day: 25, DayOfWeek: DayOfWeek.Friday });
        F fl = F.A | F.B;
        Console.WriteLine(fl switch
        {
            F.A => 1,
            F.A | F.B => 3,
            _ => 0
        });
    }
}
