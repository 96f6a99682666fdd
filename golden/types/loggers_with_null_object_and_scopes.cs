enum Severity { Debug = -1, Info, Warning, Error }

interface ILogger
{
    static ILogger Null { get; } = new Silent();
    bool Enabled(Severity level);
    void Write(Severity level, string text);
    private class Silent : ILogger
    {
        public bool Enabled(Severity level) => false;
        public void Write(Severity level, string text) => throw new InvalidOperationException();
    }
}

class ConsoleLogger(Severity minimum = default) : ILogger
{
    public bool Enabled(Severity level) => level >= minimum;
    public void Write(Severity level, string text) => Console.WriteLine($"{level.ToString()[0]}{level:D} {text}");
}

static class Logging
{
    private record Scoped(ILogger Inner, string Prefix) : ILogger
    {
        public bool Enabled(Severity level) => Inner.Enabled(level);
        public void Write(Severity level, string text) => Inner.Write(level, $"{Prefix}: {text}");
    }
    public static ILogger For<T>(this ILogger? log) => new Scoped(log ?? ILogger.Null, typeof(T).Name);
    public static void Log(this ILogger log, Severity level, Func<string> text) { if (log.Enabled(level)) log.Write(level, text()); }
}

class Program
{
    static void Main()
    {
        int built = 0;
        foreach (var root in new ILogger?[] { null, new ConsoleLogger(), new ConsoleLogger(Severity.Debug).For<Severity>() })
        {
            var log = root.For<Program>();
            log.Log(Severity.Debug, () => $"detail {++built}");
            log.Log(Severity.Error, () => $"fault {++built}");
        }
    }
}
