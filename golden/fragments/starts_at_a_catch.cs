// The handlers of a larger statement.
catch (FormatException)
{
    Log("bad format");
}
finally
{
    Console.WriteLine("closed");
}
