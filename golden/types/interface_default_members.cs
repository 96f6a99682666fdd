interface ILogger
{
    static int Lines;
    string Prefix => "log";
    void Write(string text);
    void Warn(string text) { Lines++; Write($"{Prefix}: {text}"); }
}

interface IAudit : ILogger
{
    string ILogger.Prefix => "audit";
}

class Plain : ILogger
{
    public void Write(string text) => Console.WriteLine(text);
}

class Late : Plain
{
    public string Prefix => "late";
    public void Warn(string text) => Write("own " + text);
}

class Relisted : Late, ILogger { }
class Audited : Plain, IAudit { }

class Program
{
    static void Main()
    {
        foreach (ILogger logger in new ILogger[] { new Plain(), new Late(), new Relisted(), new Audited() })
        {
            Console.Write(logger.Prefix + " / ");
            logger.Warn("disk");
        }
        new Late().Warn("direct");
        Console.WriteLine(ILogger.Lines);
    }
}
