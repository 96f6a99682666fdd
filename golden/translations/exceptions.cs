static void Load(int attempt)
{
    try
    {
        throw new TimeoutException("busy");
    }
    catch (TimeoutException e) when (attempt > 2)
    {
        throw new InvalidOperationException("gave up", e);
    }
    finally
    {
        Console.WriteLine("closed");
    }
}
try { Load(3); }
catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
