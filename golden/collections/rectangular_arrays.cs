using System;

var grid = new int[2, 3];
for (int row = 0; row < grid.GetLength(0); row++)
    for (int column = 0; column < grid.GetLength(1); column++)
        grid[row, column] = row * 10 + column;
var before = (int[,])grid.Clone();
grid[1, 2]++;
grid.SetValue(7, 0, 0);
Console.WriteLine($"{grid.GetValue(1, 2)} {before[1, 2]} {grid.Length} {grid.GetLongLength(1)}");

var wide = new int[1, 6];
Array.Copy(grid, wide, 5);
foreach (int cell in wide)
    Console.Write(cell + " ");
Array.Clear(grid, 0, grid.Length);
Console.WriteLine(grid[1, 1]);

char[,,] cube = { { { 'a', 'b' }, { 'c', 'd' } }, { { 'e', 'f' }, { 'g', 'h' } } };
foreach (char corner in cube)
    Console.Write(corner);
for (int axis = 0; axis < cube.Rank; axis++)
    Console.Write(cube.GetLength(axis));
Console.WriteLine(cube.Length);

var triangle = new int[3][];
for (int i = 0; i < triangle.Length; i++)
    triangle[i] = new int[i + 1];
triangle[2][^1] = 5;
Console.WriteLine(string.Join(" ", triangle[2]));
