static void Run(bool fail)
{
    try
    {
        try { goto Done; }
        finally { if (fail) throw new InvalidOperationException(); }
    }
    catch (InvalidOperationException)
    {
        Console.WriteLine("cancelled");
    }
    Console.WriteLine("between");
Done:
    for (int i = 0; i < 2; i++) Console.WriteLine("done");
}
Run(false);
Run(true);
