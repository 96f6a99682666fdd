string[] words = { "pear", "fig", "plum" };
var lengths = words.Where(w => w.StartsWith('p')).Select(w => w.Length).ToList();
Console.WriteLine(lengths.Sum());
Console.WriteLine(words.Any(w => w.Length == 3));
