var here = new Position { Shelf = 1 };
Position above = here;
above.Shelf++;
var item = new Item("Screws", here.Shelf + above.Shelf);
Console.WriteLine(item.Quantity);

record Item(string Name, int Quantity);

struct Position
{
    public int Shelf;
}
