using System.Collections.ObjectModel;

// Each value changes through something other than its own name.
var list = new List<int>();
var wrapper = new Collection<int>(list) { 1, 2, 3 };
Console.WriteLine(list.Count * 1_000_000_000);

var filled = new List<int>();
wrapper.ToList().ForEach(filled.Add);
Console.WriteLine(filled.Count * 1_000_000_000);

int small = 1;
Update(in small, ref small);

var counts = new int[2];
Span<int> window = counts;
window.Fill(int.MaxValue);
Console.WriteLine(counts[1] + 1);

static void Update(in int seen, ref int changed)
{
    if (seen < 5)
    {
        changed = int.MaxValue;
        Console.WriteLine(seen + 1);
    }
}
