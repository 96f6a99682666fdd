byte small = 1;
Console.WriteLine(Pick.Form(1));
Console.WriteLine(Pick.Form(1, 2));
Console.WriteLine(Pick.Form());
Console.WriteLine(Pick.Form(more: 1, one: "a"));
Console.WriteLine(Pick.Wide(small) + " " + Pick.Wide(1u) + " " + Pick.Wide(1ul) + " " + Pick.Wide('c'));
Console.WriteLine(Pick.Run(() => 1) + " " + Pick.Run(() => 1f) + " " + Pick.Run(() => { }));
Console.WriteLine(Pick.Run(() => small++) + " " + Pick.Read(x => x.Rank) + " " + Pick.Read(x => x.Trim().Length));
Console.WriteLine(Pick.Items([1, 2]) + " " + Pick.Items(new List<int>()) + " " + Pick.Items(["a"]));
Console.WriteLine(new Cat().Feed(1) + " " + ((Animal)new Cat()).Feed(1));
Console.WriteLine(new Cat().Call() + " " + ((Animal)new Cat()).Call() + " " + new Cat().Call(volume: 5));

static class Pick
{
    public static string Form(params int[] all) => "params " + all.Length;
    public static string Form<T>(T one, int more = 0) => "generic " + one + more;
    public static string Wide(long n) => "long";
    public static string Wide(ulong n) => "ulong";
    public static string Wide(float n) => "float";
    public static string Run(Func<int> f) => "int";
    public static string Run(Func<double> f) => "double";
    public static string Run(Action f) => "action";
    public static string Read(Func<string, int> f) => "string " + f(" a ");
    public static string Read(Func<int[], int> f) => "array " + f([]);
    public static string Items(ReadOnlySpan<int> items) => "span";
    public static string Items(IEnumerable<int> items) => "sequence";
    public static string Items(List<string> items) => "words";
}

class Animal
{
    public string Feed(int amount) => "animal";
    public virtual string Call(int times = 1) => "animal " + times;
}

class Cat : Animal
{
    public string Feed(double amount) => "cat";
    public override string Call(int volume = 2) => "cat " + volume;
}
