using Span1 = (long From, long To);

var moves = "R5 U7 L9 D3 R14 D8 L6 U2".Split().Select(m => (Dir: m[0], Steps: int.Parse(m[1..])));
var knots = new Vec[6];
var visited = new HashSet<Vec> { default };

foreach (var (dir, steps) in moves)
{
    for (var s = 0; s < steps; s++)
    {
        knots[0] += dir switch { 'R' => new(1, 0), 'L' => new(-1, 0), 'U' => new Vec(0, -1), _ => new(0, 1) };
        for (var i = 1; i < knots.Length; i++)
        {
            if (knots[i - 1] - knots[i] is { Reach: > 1 } gap)
            {
                knots[i].X += Math.Sign(gap.X);
                knots[i].Y += int.Clamp(gap.Y, -1, 1);
            }
        }
        visited.Add(knots[^1]);
    }
    Console.WriteLine($"{dir}{steps,-2} tail {knots.Last()}");
}

for (var y = visited.Min(v => v.Y); y <= visited.Max(v => v.Y); y++)
{
    for (var x = visited.Min(v => v.X); x <= visited.Max(v => v.X); x++)
        Console.Write((x, y) == (0, 0) ? 's' : visited.Contains(new(x, y)) ? '█' : '·');
    Console.WriteLine();
}

List<Span1> covered = [.. visited.Select(v => ((long)v.X * 10 - Math.Abs(v.Y), (long)v.X * 10 + v.Reach))];
covered.Sort();
var merged = new LinkedList<Span1>();
foreach (var span in covered)
{
    if (merged.Last is { Value: var (from, to) } node && span.From <= to + 1)
        node.Value = (from, long.Max(to, span.To));
    else
        merged.AddLast(span);
}
Console.WriteLine(string.Join(" ", merged));
Console.WriteLine($"covered: {merged.Sum(s => s.To - s.From + 1)}");

var memo = new Dictionary<(long, int), long>();
foreach (var blinks in (int[])[1, 10, 25, 50])
    Console.WriteLine($"{blinks} blinks: {Stones(visited.Count, blinks)}");

long Stones(long n, int left) => left == 0 ? 1 : memo.TryGetValue((n, left), out var known) ? known
    : memo[(n, left)] = n.ToString() switch
    {
        "0" => Stones(1, left - 1),
        { Length: var len } t when len % 2 == 0 => Stones(long.Parse(t[..(len / 2)]), left - 1) + Stones(long.Parse(t[(len / 2)..]), left - 1),
        _ => Stones(n * 2024, left - 1),
    };

record struct Vec(int X, int Y)
{
    public readonly int Reach => Math.Max(Math.Abs(X), Math.Abs(Y));
    public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y);
    public static Vec operator -(Vec a, Vec b) => a with { X = a.X - b.X, Y = a.Y - b.Y };
}
