readonly record struct Id<T>(int Value)
{
    public static readonly Id<T> None = default;
    public Id<T> Next() => new(Value + 1);
    public override string ToString() => $"{typeof(T).Name}#{Value}";
}

interface IEntity<T> { Id<T> Id { get; set; } }
class Author : IEntity<Author> { public Id<Author> Id { get; set; } public string Name = ""; }
class Book : IEntity<Book> { public Id<Book> Id { get; set; } public Id<Author> Writer; }

class Repository<T> where T : class, IEntity<T>
{
    private readonly Dictionary<Id<T>, T> rows = new();
    private Id<T> last;
    public Id<T> Add(T row)
    {
        row.Id = last = last.Next();
        rows.Add(last, row);
        return last;
    }
    public T? Find(Id<T> id) => rows.GetValueOrDefault(id);
}

class Program
{
    static void Main()
    {
        Repository<Author> authors = new();
        Repository<Book> books = new();
        var author = authors.Add(new() { Name = "Okri" });
        var known = books.Add(new() { Writer = author });
        var orphan = books.Add(new());
        foreach (var id in new[] { known, orphan })
        {
            var writer = books.Find(id)!.Writer;
            Console.WriteLine($"{id} {writer} {writer == Id<Author>.None} {authors.Find(writer)?.Name ?? "anonymous"}");
        }
        Console.WriteLine($"{author.Value == known.Value} {author.Equals(known)}");
    }
}
