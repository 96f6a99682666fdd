var actions = new List<Action>();
int calls = 0;
foreach (string name in new[] { "a", "b" })
    actions.Add(() => { calls++; Console.WriteLine(name); });
foreach (var action in actions)
    action();
Console.WriteLine(calls);
