// In Python, each of these recursions passes through the interpreter's C code.
var first = new Link(5000);
Console.WriteLine(first.Equals(new Link(5000)));
Console.WriteLine(Holds(first, 0));
return 3;

static bool Holds(Link link, int depth) =>
    link.Depth == depth || link.Next.Any(next => Holds(next, depth));

class Link
{
    public int Depth;
    public List<Link> Next = new();

    public Link(int depth)
    {
        Depth = depth;
        if (depth > 0) Next.Add(new Link(depth - 1));
    }

    public override bool Equals(object other) => other is Link link && Next.SequenceEqual(link.Next);
    public override int GetHashCode() => Depth;
}
