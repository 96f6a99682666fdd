record struct Position(int X, int Y)
{
    public void Step() => X++;
}

record struct Piece(string Name, Position At)
{
    public Position Home = new(-1, -1);
}

class Program
{
    static void Main()
    {
        var at = new Position(0, 0);
        var visited = new HashSet<Position>();
        var trail = new List<Position>();
        for (int i = 0; i < 3; i++)
        {
            visited.Add(at);
            trail.Add(at);
            at.Step();
            at.Y -= i;
        }
        Console.WriteLine(string.Join(" ", trail));
        Console.WriteLine(visited.Contains(default) + " " + visited.Contains(at));

        var piece = new Piece("rook", at);
        Piece copy = piece;
        piece.At.Step();
        piece.Home.Step();
        Console.WriteLine(piece);
        Console.WriteLine(copy == piece);
        Console.WriteLine(new Piece());

        Func<Position> read = () => at;
        Position before = read();
        at.X = 50;
        var (x, y) = read();
        Console.WriteLine($"{before.X} {x} {y}");
    }
}
