var sets = new Sets(3);
sets.Link();
sets.Regrow();

class Sets
{
    int[] parent;
    int[] spare;

    public Sets(int size)
    {
        parent = new int[size];
        spare = new int[size];
    }

    int Mark()
    {
        parent[1] = 7;
        spare = new int[3];
        return 5;
    }

    public void Link()
    {
        parent[0] = Mark();
        Console.WriteLine(string.Join(",", parent));
    }

    // Mark replaces this array, so the old one must get the value.
    public void Regrow()
    {
        spare[0] = Mark();
        Console.WriteLine(string.Join(",", spare));
    }
}
