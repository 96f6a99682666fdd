static bool IsTransient(Exception e) => throw new NotSupportedException();
try
{
    throw new InvalidOperationException("first", new FormatException("cause"));
}
catch (Exception e) when (IsTransient(e))
{
    Console.WriteLine("never");
}
catch (Exception e) when (e.InnerException is FormatException cause)
{
    Console.WriteLine(cause.Message);
}
