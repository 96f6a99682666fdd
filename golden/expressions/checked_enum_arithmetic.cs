var level = Level.Top;
Console.WriteLine(level + 1);
try
{
    Console.WriteLine(checked(level + 1));
}
catch (OverflowException)
{
    Console.WriteLine("overflow");
}

enum Level : byte { Bottom, Top = 255 }
