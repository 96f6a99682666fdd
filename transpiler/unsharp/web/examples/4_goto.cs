int[,] grid = { { 4, 9, 2 }, { 3, 5, 7 }, { 8, 1, 6 } };

for (int row = 0; row < 3; row++)
{
    for (int column = 0; column < 3; column++)
    {
        if (grid[row, column] == 7)
        {
            Console.WriteLine($"Found at {row}, {column}");
            goto Done;
        }
    }
}
Console.WriteLine("Not found");

Done:
Console.WriteLine("Finished");
