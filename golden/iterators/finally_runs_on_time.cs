static IEnumerable<int> Lines()
{
    try
    {
        yield return 1;
        yield return 2;
    }
    finally
    {
        Console.WriteLine("closed");
    }
}
var held = Lines();
foreach (int line in held)
{
    Console.WriteLine(line);
    break;
}
Console.WriteLine("after break");
try
{
    foreach (int line in Lines()) Fail();
}
catch (InvalidOperationException)
{
    Console.WriteLine("after exception");
}
Console.WriteLine(Lines().First());
using (var disposed = Lines().GetEnumerator())
    disposed.MoveNext();
var abandoned = Lines().GetEnumerator();
abandoned.MoveNext();
Console.WriteLine("end");

static void Fail() => throw new InvalidOperationException();
