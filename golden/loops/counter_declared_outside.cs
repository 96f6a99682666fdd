static void Unread()
{
    int i;
    for (i = 0; i < 2; i++) Console.Write(i);
    for (i = 5; i < 7; i++) Console.Write(i);
    Console.WriteLine();
}
static void ReadOnNextTurn()
{
    int i = -1;
    for (int round = 0; round < 2; round++)
    {
        Console.Write($"[{i}]");
        for (i = 0; i < 2; i++) Console.Write(i);
    }
    Console.WriteLine();
}
static void ReadInFinally()
{
    int i = 0;
    try
    {
        for (i = 0; i < 2; i++) Console.Write(i);
    }
    finally
    {
        Console.WriteLine($"[{i}]");
    }
}
Unread();
ReadOnNextTurn();
ReadInFinally();
