Console.WriteLine(Badge.Label);
string[] names = { "Ada" };
Array.Clear(names);
Console.WriteLine($"[{names[0]}]");

class Badge
{
    public static string Label = $"[{Name}]";
    static string Name = "Ada";
}
