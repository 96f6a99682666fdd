void Attempt(Action action)
{
    try
    {
        action();
    }
    catch (Exception error)
    {
        Console.WriteLine(error.GetType().Name);
    }
}

decimal nothing = 0;
Attempt(() => Console.WriteLine(1 / nothing));
Attempt(() => Console.WriteLine(nothing / nothing));
Attempt(() => Console.WriteLine(5 % nothing));
Attempt(() => File.ReadAllText("missing.txt"));
Attempt(() => File.ReadAllText("missing/file.txt"));
Console.WriteLine(new ObjectDisposedException("socket").ObjectName);
