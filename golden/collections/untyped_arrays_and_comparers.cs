using System.Collections;
using System.Collections.Specialized;

void Show(params object?[] values) => Console.WriteLine(string.Join(" ", values));
string Cells(IEnumerable items) => string.Join(",", items.Cast<object>());

Array line = Array.CreateInstance(typeof(int), 3);
line.SetValue(7, 1);
Show(Cells(line), line.GetValue(1), line.Rank);
Array grid = Array.CreateInstance(typeof(string), 2, 3);
grid.SetValue("x", 1, 2);
Show(Cells(grid), grid.Length, grid.Rank, grid.GetLength(1), grid.GetUpperBound(0));
Array cube = Array.CreateInstance(typeof(bool), 2, 1, 2);
cube.SetValue(true, 1, 0, 1);
Show(Cells(cube), cube.GetValue([1, 0, 1]));
Array years = Array.CreateInstance(typeof(double), [2], [1999]);
years.SetValue(1.5, 2000);
Show(Cells(years), years.GetLowerBound(0), years.GetUpperBound(0));
Show(Array.CreateInstance(typeof(int), 2, 2, 2, 2).Length, Array.CreateInstance(typeof(int), 2L, 3L).Length);
int[] numbers = [1, 258];
Buffer.SetByte(numbers, 0, 9);
Show(Buffer.ByteLength(numbers), Buffer.GetByte(numbers, 5), numbers[0]);

var names = new SortedList(new CaseInsensitiveComparer()) { ["b"] = 1, ["A"] = 2, ["B"] = 3 };
IDictionaryEnumerator entries = names.GetEnumerator();
while (entries.MoveNext()) Show(entries.Key, entries.Value, entries.Entry.Key);
var copy = (SortedList)names.Clone();
copy["c"] = 4;
var table = new Hashtable(StringComparer.OrdinalIgnoreCase) { ["a"] = 1 };
Show(names.Count, copy.Count, ((Hashtable)table.Clone())["A"], table.SyncRoot == null);
var list = new ArrayList { "b", "C", "a" };
list.Sort(CaseInsensitiveComparer.Default);
IEnumerator part = list.GetEnumerator(1, 2);
while (part.MoveNext()) Show(part.Current);
Show(list.BinarySearch("c", CaseInsensitiveComparer.DefaultInvariant), Comparer.DefaultInvariant.Compare(1, 2));
Show(new CaseInsensitiveComparer(System.Globalization.CultureInfo.InvariantCulture).Compare("a", "A"));
Show(Comparer.Default.Compare("b", "a"), ReferenceEqualityComparer.Instance.Equals(list, list));

IStructuralEquatable pair = Tuple.Create(1, new[] { 2, 3 });
var deep = StructuralComparisons.StructuralEqualityComparer;
Show(pair.Equals(Tuple.Create(1, new[] { 2, 3 }), deep), pair.Equals(Tuple.Create(1, new[] { 4 }), new FirstOnly()));
Show(pair.GetHashCode(deep) == pair.GetHashCode(deep), deep.GetHashCode(numbers) == deep.GetHashCode(numbers.Clone()));
Show(StructuralComparisons.StructuralComparer.Compare(new[] { 1, 2 }, new[] { 1, 3 }));
var eight = Tuple.Create(1, 2, 3, 4, 5, 6, 7, "eight");
var nine = new Tuple<int, int, int, int, int, int, int, Tuple<int, int>>(1, 2, 3, 4, 5, 6, 7, Tuple.Create(8, 9));
Console.WriteLine($"{eight} {nine} {eight.Rest.Item1} {nine.Rest.Item2}");
Show(nine.Item1, nine.Item2, nine.Item3, nine.Item4, nine.Item5, nine.Item6, nine.Item7);
foreach (var (key, value) in names.Cast<DictionaryEntry>()) Show(key, value);
Show(Enum.ToObject(typeof(DayOfWeek), (sbyte)1), Enum.ToObject(typeof(DayOfWeek), (byte)2));
Show(Enum.ToObject(typeof(DayOfWeek), (short)3), Enum.ToObject(typeof(DayOfWeek), (ushort)4));
Show(Enum.ToObject(typeof(DayOfWeek), 5u), Enum.ToObject(typeof(DayOfWeek), 6L), Enum.ToObject(typeof(DayOfWeek), 7ul));
var bag = new System.Collections.Concurrent.ConcurrentBag<int> { 5 };
var queue = new System.Collections.Concurrent.ConcurrentQueue<int>([6]);
var stack = new System.Collections.Concurrent.ConcurrentStack<int>([7]);
bag.CopyTo(numbers, 0);
queue.CopyTo(numbers, 1);
Show(Cells(numbers));
stack.CopyTo(numbers, 1);
Show(Cells(numbers));

var order = new OrderedDictionary<int, int> { [2] = 1 };
var steps = order.GetEnumerator();
var plainSteps = list.GetEnumerator();
Show(steps.MoveNext(), plainSteps.MoveNext(), order.Comparer.Equals(1, 1));
Show(new SortedSet<int>().Comparer.Compare(1, 2), new SortedList<int, int>().Comparer.Compare(2, 2));
Show(new SortedDictionary<string, int>(StringComparer.Ordinal).Comparer.Compare("b", "B") > 0);

var caseless = CollectionsUtil.CreateCaseInsensitiveHashtable();
var sortedCaseless = CollectionsUtil.CreateCaseInsensitiveSortedList();
caseless["A"] = sortedCaseless["B"] = 1;
Show(caseless["a"], sortedCaseless["b"]);
ICollection[] shared = [ArrayList.Synchronized(list), ArrayList.Synchronized((IList)list), Hashtable.Synchronized(table)];
Show(shared.Sum(each => each.Count), SortedList.Synchronized(names).Count);
Show(Queue.Synchronized(new Queue()).Count, Stack.Synchronized(new Stack()).Count);
var lookup = (Lookup<int, int>)numbers.ToLookup(n => n % 2);
Show(lookup.Contains(1), lookup.Count, order.Keys.Count);

class FirstOnly : IEqualityComparer
{
    public new bool Equals(object? x, object? y) => x is not int || x.Equals(y);

    public int GetHashCode(object value) => 0;
}
