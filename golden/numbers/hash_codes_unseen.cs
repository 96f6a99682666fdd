using System;
using System.Collections.Generic;

// Only the set sees this hash code, so it need not wrap.
class Cell(int row, long stamp, string name)
{
    readonly (int, long, string) parts = (row, stamp, name);

    public override bool Equals(object other) => other is Cell cell && cell.parts == parts;

    public override int GetHashCode() => (row * 486187739 + stamp.GetHashCode()) * 397 ^ name.GetHashCode();
}

class Program
{
    static void Main()
    {
        var cells = new HashSet<Cell> { new(9, 1L << 40, "a"), new(9, 1L << 40, "a"), new(9, 1, "a") };
        Console.WriteLine($"{cells.Count} {Math.Sign(cells.Count - 3) < 0}");
    }
}
