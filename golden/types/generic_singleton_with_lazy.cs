Console.WriteLine(Singleton<Clock>.Instance == Singleton<Clock>.Instance);
Console.WriteLine(Settings.Instance.Volume);

class Singleton<T> where T : class, new()
{
    static readonly Lazy<T> instance = new(() => new T());
    public static T Instance => instance.Value;
}

class Clock { }
class Settings : Singleton<Settings> { public int Volume = 4; }
