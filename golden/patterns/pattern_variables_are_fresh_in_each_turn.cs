var actions = new List<Func<string>>();
foreach (object item in new object[] { 1, 2, "a", "b", (3, 4), (5, 6) })
{
    switch (item)
    {
        case int number: actions.Add(() => $"n{number}"); break;
        case string text: actions.Add(() => text += "!"); break;
    }
}
foreach (int[] row in new[] { new[] { 1, 2 }, new[] { 3, 4, 5 }, new[] { 6, 7 } })
{
    actions.Add(row switch
    {
        [var first, var second] => () => $"{first}+{second}",
        [var first, .. var rest] => () => $"{first}..{rest.Length}",
        _ => () => "empty",
    });
}
for (int round = 0; round < 2; round++)
    Console.WriteLine(string.Join(" ", actions.Select(action => action())));
