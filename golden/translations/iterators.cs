static IEnumerable<int> Halves(int n)
{
    for (; n > 0; n /= 2)
        yield return n;
}
static IEnumerable<int> Twice(int n)
{
    yield return n;
    yield return n;
}
foreach (int half in Halves(9))
    Console.WriteLine(half);
var pair = Twice(4);
Console.WriteLine(pair.Sum() + pair.Max());
