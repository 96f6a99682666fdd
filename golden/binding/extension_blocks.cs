int[] numbers = [1, 2, 3];
Console.WriteLine($"{numbers.IsEmpty} {numbers.Second} {string.Greeting()} {List<int>.Nothing.Count}");
Console.WriteLine(string.Join(",", numbers.Map(n => n * 1.5)));
Console.WriteLine(string.Join(",", numbers | (n => n + 1)));
foreach (int n in 2..5) Console.Write(n);
var (first, second) = numbers;
int counter = first + second;
counter.Bump();
Func<int> bound = "abc".Size;
Console.WriteLine($" {counter} {bound()} {string.Join(",", new Stack<int> { 1, 2 })}");

static class Extensions
{
    extension<T>(IEnumerable<T> items)
    {
        public bool IsEmpty => !items.Any();
        public T Second => items.Skip(1).First();
        public IEnumerable<TResult> Map<TResult>(Func<T, TResult> change) => items.Select(change);
        public static IEnumerable<T> operator |(IEnumerable<T> left, Func<T, T> change) => left.Select(change);
    }

    extension<T>(List<T>)
    {
        public static List<T> Nothing => [];
    }

    extension(string)
    {
        public static string Greeting() => "hello";
    }

    public static IEnumerator<int> GetEnumerator(this Range range)
    {
        for (int n = range.Start.Value; n < range.End.Value; n++) yield return n;
    }

    public static void Deconstruct<T>(this T[] items, out T first, out T second) => (first, second) = (items[0], items[1]);
    public static void Bump(this ref int n) => n++;
    public static int Size(this string text) => text.Length;
    public static void Add<T>(this Stack<T> stack, T item) => stack.Push(item);
}
