using System.Collections;

const int Width = 3;

Node? missing = null;
Bag? empty = new Bag("empty");
Console.WriteLine((missing ?? new Node("spare")).Name);
// An empty collection is false in Python, so `or` would pass it over.
Console.WriteLine((empty ?? new Bag("spare")).Name);

string Covered(int[] row) => row switch
{
    [] => "none",
    [var only] => $"just {only}",
    [_, _] => "a pair",
    [_, _, _, ..] => "many",
};

string WithGap(int[] row) => row switch
{
    [] => "none",
    [1] => "one",
    [_, _] => "a pair",
    [_, _, _, ..] => "many",
};

Console.WriteLine(Covered(new int[Width]));
try
{
    Console.WriteLine(WithGap([2]));
}
catch (Exception)
{
    Console.WriteLine("no arm fits");
}

int seen = -1, unseen = -1;
foreach (int limit in new[] { 0, 2 })
{
    for (unseen = 0; unseen < limit; unseen++)
        Console.Write($"{unseen} ");
    for (seen = 0; seen < limit; seen++)
        Console.Write($"{seen} ");
    Console.WriteLine($"ends at {seen}");
}

record Node(string Name);

class Bag(string name) : IReadOnlyCollection<int>
{
    public string Name => name;
    public int Count => 0;

    public IEnumerator<int> GetEnumerator() { yield break; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
