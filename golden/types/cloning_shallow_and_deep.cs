struct Spot { public int X; }

class Sprite : ICloneable
{
    public static int Built;
    public Spot Spot;
    public List<string> Tags = new();
    public Sprite() => Built++;
    public Sprite Shallow() => (Sprite)MemberwiseClone();
    public virtual object Clone()
    {
        Sprite copy = Shallow();
        copy.Tags = new List<string>(Tags);
        return copy;
    }
    public override string ToString() => $"{GetType().Name} {Spot.X} [{string.Join(",", Tags)}]";
}

class Boss : Sprite
{
    public int[] Phases = { 1, 2 };
    public override object Clone()
    {
        var copy = (Boss)base.Clone();
        copy.Phases = (int[])Phases.Clone();
        return copy;
    }
}

class Program
{
    static void Main()
    {
        var boss = new Boss { Tags = { "big" } };
        var shallow = (Boss)boss.Shallow();
        var deep = (Boss)((ICloneable)boss).Clone();
        boss.Spot.X = 5;
        boss.Tags.Add("angry");
        boss.Phases[0] = 9;
        foreach (Boss b in new[] { boss, shallow, deep }) Console.WriteLine($"{b} {b.Phases[0]}");
        Console.WriteLine(Sprite.Built);
    }
}
