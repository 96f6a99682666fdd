static T Blank<T>() => default;
static T Make<T>() where T : new() => new T();

var table = new Dictionary<int, Tag>();
table.TryGetValue(1, out var tag);
Console.WriteLine(tag);

var ages = new Dictionary<int, (string Name, int Age)>();
ages.TryGetValue(1, out var person);
Console.WriteLine(person);

var words = new Dictionary<int, string>();
words.Remove(1, out var word);
Console.WriteLine($"[{word}] {new Dictionary<string, int>().FirstOrDefault()}");

var named = new Shelf { Label = "top" };
Console.WriteLine($"{Blank<Mark>()} [{Make<Shelf>().Label}] [{named.Label}] {First.Name}");

record struct Tag(string Text);
record struct Mark(string Text);
class Shelf { public string Label { get; set; } }
class First { public static string Name = "a" + Second.Name; }
class Second { public static string Name = "b[" + First.Name + "]"; }
