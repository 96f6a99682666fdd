// On Windows, Python would use a code page for both streams.
string word = Console.ReadLine();
Console.WriteLine($"✓ {word} has {word.Length} letters");
