var cells = new Cell[2];
foreach (Cell cell in cells)
    Console.WriteLine(cell.Value);
foreach (Cell cell in cells)
{
    cells[0].Value = 5;
    Console.WriteLine(cell.Value);
}
var later = new List<Func<int>>();
foreach (Cell cell in cells)
    later.Add(() => cell.Value);
cells[0].Value = 100;
Console.WriteLine(later[0]());

struct Cell
{
    public int Value;
}
