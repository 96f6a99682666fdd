using System;
using System.Collections.Generic;
using System.Linq;

var cells = new Cell[3];
cells[0].Count = 1;
var listed = cells.ToList();
var cloned = (Cell[])cells.Clone();
var sliced = cells[..2];
Cell[] spread = [.. cells];
var copied = new Cell[3];
Array.Copy(cells, copied, 3);
cells[0].Count = 2;
Console.WriteLine($"{cells[1].Count} {listed[0].Count} {cloned[0].Count} {sliced[0].Count} {spread[0].Count} {copied[0].Count}");

var filler = new Cell { Count = 5 };
Array.Fill(cells, filler);
listed.Add(filler);
filler.Count++;
cells[0].Count++;
Console.WriteLine($"{cells[0].Count} {cells[1].Count} {listed[3].Count}");

var grid = new Cell[2, 2];
grid[0, 0].Count = 9;
Array.Resize(ref cells, 5);
cells[4].Count = 4;
Console.WriteLine($"{grid[0, 1].Count} {grid[1, 0].Count} {cells[3].Count}");

struct Cell
{
    public int Count;
}
