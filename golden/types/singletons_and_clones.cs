using System;
using System.Collections.Generic;

sealed class Settings
{
    private static readonly Lazy<Settings> lazy = new Lazy<Settings>(() => new Settings());

    private Settings() => Console.WriteLine("loading the settings");

    public static Settings Instance => lazy.Value;
    public static bool IsLoaded => lazy.IsValueCreated;
    public int Width { get; set; } = 80;
}

sealed class Logger
{
    public static readonly Logger Instance = new Logger();
    private readonly object gate = new object();

    private Logger() => Console.WriteLine("opening the log");

    public int Lines { get; private set; }

    public void Write(string text)
    {
        lock (gate)
            Console.WriteLine($"{++Lines}: {text}");
    }
}

class Sheep : ICloneable, IEquatable<Sheep>
{
    public string Name = "Dolly";
    public List<string> Tags = new();
    public event EventHandler Shorn;

    public object Clone() => MemberwiseClone();
    public bool Equals(Sheep other) => Name == other.Name;
    public void Shear() => Shorn?.Invoke(this, Tags.Count > 0 ? new EventArgs() : EventArgs.Empty);
}

class Program
{
    static void Main()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Console.WriteLine(Settings.IsLoaded);
        Settings.Instance.Width += 20;
        Console.WriteLine($"{Settings.Instance.Width} {Settings.IsLoaded}");
        Logger.Instance.Write("first");
        Logger.Instance.Write("second");

        var flock = new Lazy<List<Sheep>>();
        var first = new Lazy<Sheep>(() => new Sheep(), true);
        ICloneable original = first.Value;
        flock.Value.Add((Sheep)original.Clone());
        flock.Value[0].Tags.Add("copy");
        IEquatable<Sheep> twin = flock.Value[0];
        Console.WriteLine($"{first.Value.Tags.Count} {twin.Equals(first.Value)} {flock.Value.Contains(new Sheep())}");
        first.Value.Shorn += (sender, e) => Console.WriteLine(e == EventArgs.Empty);
        first.Value.Shear();
    }
}
