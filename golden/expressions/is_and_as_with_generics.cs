using System.Collections;

class Animal { }
class Cat : Animal { }

class Program
{
    static string Probe(object value) => string.Concat(new[]
    {
        value is IEnumerable, value is IEnumerable<Animal>, value is IEnumerable<object>, value is IList<int>,
        value is List<Animal>, value is Animal[], value is IComparable, value is ValueType,
    }.Select(yes => yes ? 'y' : '-'));

    static int CountOf<T>(IEnumerable<object> items) => items.Count(item => item is T);

    static void Main()
    {
        object[] values = { new List<Cat>(), new List<Animal>(), new Cat[1], new List<int>(), new int[0], "text", 4, DayOfWeek.Friday, null };
        foreach (object value in values) Console.WriteLine(Probe(value));
        Console.WriteLine($"{CountOf<int>(values)} {CountOf<string>(values)} {CountOf<object>(values)} {CountOf<Enum>(values)}");

        foreach (object value in new object[] { 0, true, 2L, 'c', "c" })
            Console.WriteLine($"{value as int? ?? -1} {value as string ?? "none"} {(value as bool?).HasValue}");
    }
}
