using System.Collections;

static string Show(object value) =>
    value is IEnumerable items and not string
        ? $"[{string.Join(" ", items.Cast<object>().Select(Show))}]"
        : $"{value}";

static bool Same<T>(T first, T second) => Alike(first!, second!);
static bool Alike(object first, object second) => first.Equals(second);
static string ShowAny<T>(T value) => Show(value!);

Console.WriteLine(Show(new object[] { (1, 2), Access.Read | Access.Write, "text" }));
Console.WriteLine(Same(new Clock(90), new Clock(90)));
Console.WriteLine(ShowAny(new HashSet<int> { 30, 7, 100 }));

[Flags]
enum Access { Read = 1, Write = 2 }

struct Clock
{
    public Clock(int minutes) => Hours = minutes / 60;

    public int Hours { get; }
}
