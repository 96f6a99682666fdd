using System.Collections;

static void Drain<T>(IEnumerator<T> items)
{
    while (items.MoveNext()) Console.Write(items.Current + " ");
    items.Dispose();
    Console.WriteLine();
}
int[] numbers = { 1, 2 };
Drain(new List<int>(numbers).GetEnumerator());
Drain(new HashSet<int>(numbers).GetEnumerator());
Drain(new Queue<int>(numbers).GetEnumerator());
Drain(new Stack<int>(numbers).GetEnumerator());
Drain(new LinkedList<int>(numbers).GetEnumerator());
var pairs = new Dictionary<string, int> { ["a"] = 1 }.GetEnumerator();
while (pairs.MoveNext()) Console.WriteLine(pairs.Current.Key);

IEnumerator untyped = numbers.GetEnumerator();
untyped.MoveNext();
untyped.MoveNext();
untyped.Reset();
untyped.MoveNext();
Console.WriteLine(untyped.Current);
IEnumerable sequence = numbers;
Console.WriteLine(sequence.GetEnumerator().MoveNext());
