abstract class Key(string name)
{
    public static readonly List<Key> All = new();
    public string Name { get; } = name;
    public abstract object? Fallback { get; }
}

sealed class Key<T> : Key
{
    public T Default { get; }
    public Key(string name, T fallback = default!) : base(name) { Default = fallback; All.Add(this); }
    public override object? Fallback => Default;
}

enum Level { Quiet, Normal, Chatty }

class Settings(Settings? parent = null)
{
    public static readonly Key<int> Retries = new("retries", 3);
    public static readonly Key<bool> Colour = new("colour");
    public static readonly Key<double?> Limit = new("limit");
    public static readonly Key<Level> Noise = new("noise");
    private readonly Dictionary<Key, object?> values = new();
    static Settings() { }

    public T Get<T>(Key<T> key) => values.TryGetValue(key, out var v) ? (T)v! : parent is null ? key.Default : parent.Get(key);
    public Settings Set<T>(Key<T> key, T value) { values[key] = value; return this; }
}

class Program
{
    static void Main()
    {
        var machine = new Settings().Set(Settings.Limit, 2).Set(Settings.Noise, Level.Chatty);
        var user = new Settings(machine).Set(Settings.Limit, null).Set(Settings.Colour, true);
        foreach (var s in new[] { machine, user })
            Console.WriteLine($"{s.Get(Settings.Retries)} {s.Get(Settings.Colour)} [{s.Get(Settings.Limit) / 4}] {s.Get(Settings.Noise)}");
        Console.WriteLine(string.Join("; ", Key.All.Select(k => $"{k.Name}={k.Fallback}")));
    }
}
