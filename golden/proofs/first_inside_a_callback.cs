// Python's `map` would take the `StopIteration` of a bare `next` for the end of its items.
static string Longer(int size) => new[] { "a", "bb" }.First(word => word.Length > size);

Console.WriteLine(new[] { 3, 4, 5 }.First(n => n % 2 == 0));
Console.WriteLine(string.Join(" ", new[] { 0, 1, 2 }.Select(Longer)));
