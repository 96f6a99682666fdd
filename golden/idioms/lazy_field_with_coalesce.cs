using System;

class Settings
{
    static Settings instance;
    string theme;

    public static Settings Instance
    {
        get { return instance ?? (instance = new Settings()); }
    }

    public string Theme => theme ?? (theme = Load());

    string Load()
    {
        Console.WriteLine("loading");
        return "dark";
    }

    static void Main()
    {
        Console.WriteLine(Instance.Theme);
        Console.WriteLine(Instance.Theme.IndexOf("AR", StringComparison.OrdinalIgnoreCase) >= 0);
    }
}
