using System.Collections;
using System.Runtime.CompilerServices;

new Worker().Run();
var scale = (int n, int factor = 2) => n * factor;
var total = (params int[] all) => all.Sum();
var bump = (ref int n) => { n++; };
int value = scale(4) + scale(1, 3) + total(1, 2, 3);
bump(ref value);
Console.WriteLine(value);

Bag bag = [1, 2];
Bag more = [0, .. bag, 3];
Console.WriteLine(string.Join(",", more));
var counter = new Counter();
counter += 5;
counter++;
Console.WriteLine(counter.Count);

class Worker
{
    public void Run() => Check(1 + 1 > 2);

    static void Check(
        bool holds,
        [CallerArgumentExpression(nameof(holds))] string text = "",
        [CallerMemberName] string member = "",
        [CallerLineNumber] int line = 0) => Console.WriteLine($"{member}:{line}: {text} is {holds}");
}

class Bag : IEnumerable<int>
{
    readonly List<int> items = [];
    public void Add(int item) => items.Add(item);
    public IEnumerator<int> GetEnumerator() => items.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

class Counter
{
    public int Count { get; private set; }
    public void operator +=(int n) => Count += n;
    public void operator ++() => Count++;
}
