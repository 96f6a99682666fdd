int[] scores = { 4, 8, 15 };
var names = new List<string> { "Ada", "Bo" };
for (int i = 0; i < scores.Length; i++)
    Console.WriteLine(scores[i]);
for (int i = 0; i < names.Count; i++)
{
    string person = names[i];
    Console.WriteLine($"{i + 1}. {person}");
}
for (int i = 0; i < 2; i++)
    Console.WriteLine("again");
for (char c = 'a'; c <= 'd'; c++)
    Console.Write(c);
for (int i = 0, count = names.Count; i < count; i++)
    names.Add(names[i]);
Console.WriteLine(names.Count);
