static void Number(string[] names)
{
    int place = 0;
    foreach (string name in names)
    {
        place++;
        if (name == "") continue;
        Console.WriteLine($"{place}. {name}");
    }
}
static void NumberUnlessEmpty(string[] names)
{
    int place = 1;
    foreach (string name in names)
    {
        if (name == "") continue;
        Console.WriteLine($"{place}. {name}");
        place++;
    }
}
static void Print(int[,] grid)
{
    for (int r = 0; r < grid.GetLength(0); r++)
    {
        for (int c = 0; c < grid.GetLength(1); c++)
            Console.Write(grid[r, c]);
        Console.WriteLine();
    }
}
Number(new[] { "Ada", "", "Cy" });
NumberUnlessEmpty(new[] { "Ada", "", "Cy" });
Print(new[,] { { 1, 2 }, { 3, 4 } });
