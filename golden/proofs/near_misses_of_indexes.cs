// Each looks like an index that is proved to lie inside, and does not.
void Attempt(Func<object> work)
{
    try
    {
        Console.WriteLine(work());
    }
    catch (Exception error)
    {
        Console.WriteLine(error.GetType().Name);
    }
}

int Last(List<int> items) => items[items.Count - 1];

int AfterRemoval(List<int> items, List<int> other)
{
    if (items.Count > 0)
    {
        other.Clear();
        return items[0];
    }
    return -1;
}

int Before(int[] items, int wanted) => items[Array.IndexOf(items, wanted) - 1];

string Tail(string text) => text.Substring(text.IndexOf(':'));

string Head(string text)
{
    int colon = text.IndexOf(':');
    return colon >= 0 ? text.Substring(0, colon) + text.Substring(colon + 1) : text;
}

int Far(int[] items, int first, int second) => items[first + second];

var numbers = new List<int> { 1 };
Attempt(() => Last(numbers));
Attempt(() => AfterRemoval(numbers, numbers));
Attempt(() => Last(numbers));
Attempt(() => numbers.Max());
Attempt(() => Before(new[] { 4, 5 }, 4));
Attempt(() => Tail("no colon"));
Attempt(() => Head("key:") + Head("none"));
Attempt(() => Far(new[] { 4, 5 }, int.MaxValue, 1));
Attempt(() => Far(new[] { 4, 5 }, 1, 0));
