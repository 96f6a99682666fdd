var tree = new Tree<int>();
Console.WriteLine(tree.Describe());

void Show<T>(T value) => Console.WriteLine($"{value} is a {value!.GetType().Name}");
void Count<T>(T items) => Console.WriteLine(items!.GetType().Name);

Show(1);
Show(2L);
Show('c');
Show("text");
Count(new[] { 1 });
Count(new List<string>());
Console.WriteLine(typeof(Tree<>).Name);

dynamic anything = 1.5;
Console.WriteLine(anything.GetType().Name);
Console.WriteLine(new Tree<int>.Holder().Failure().Message.Length > 0);
Console.WriteLine(new Outer.Failure().Message);

class Tree<TKey>
{
    private enum Color { Red, Black }

    private readonly Color color = Color.Black;

    public string Describe() => $"{color} tree of {typeof(TKey).Name}";

    public class Holder
    {
        public Exception Failure() => new Outer.Failure();
    }
}

class Outer
{
    public class Failure : Exception;
}
