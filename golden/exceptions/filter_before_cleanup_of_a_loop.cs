static IEnumerable<string> Lines()
{
    try { yield return "12"; }
    finally { Console.WriteLine("closed"); }
}
static bool Log(string text)
{
    Console.WriteLine(text);
    return true;
}
int attempts = 0;
try
{
    foreach (string line in Lines())
        throw new FormatException(line);
}
catch (FormatException e) when (++attempts > 0 && Log("filter") && int.TryParse(e.Message, out int code))
{
    Console.WriteLine(code + attempts);
}
