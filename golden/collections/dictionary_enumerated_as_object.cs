using System.Collections;

static string Dump(object value)
{
    if (value is string || value is not IEnumerable items)
        return value.ToString();
    var parts = new List<string>();
    foreach (object item in items)
        parts.Add(Dump(item));
    return "{" + string.Join("; ", parts) + "}";
}

var stock = new Dictionary<string, int> { ["bolt"] = 4, ["nut"] = 9 };
Console.WriteLine(Dump(stock));
Console.WriteLine(Dump(new List<object> { 1, "two", new SortedDictionary<int, string> { [2] = "b", [1] = "a" } }));
