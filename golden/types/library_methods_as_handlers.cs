var log = new List<string>();
Action<string> handlers = null;
handlers += Console.Write;
handlers += log.Add;
handlers += "prefix ".Show;
handlers("a ");
handlers -= Console.Write;
handlers -= "prefix ".Show;
handlers("b ");
Console.WriteLine(log.Count);

Func<double, double> first = Math.Round, second = Math.Round;
Console.WriteLine(first == second);

static class Texts
{
    public static void Show(this string prefix, string text) => Console.Write(prefix + text);
}
