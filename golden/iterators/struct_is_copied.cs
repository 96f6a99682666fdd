var counter = new Counter();
var steps = counter.Steps();
counter.Value = 10;
Console.WriteLine(string.Join(",", steps));
Console.WriteLine(string.Join(",", steps));
Console.WriteLine(counter.Value);

struct Counter
{
    public int Value;

    public IEnumerable<int> Steps()
    {
        yield return ++Value;
        yield return ++Value;
    }
}
