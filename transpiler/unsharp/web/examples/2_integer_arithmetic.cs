// Division truncates towards zero, and a hash wraps around at 32 bits.
static int Hash(string text)
{
    int hash = 17;
    foreach (char letter in text)
    {
        hash = unchecked(hash * 31 + letter);
    }
    return hash;
}

for (int number = -7; number <= 7; number += 7)
{
    Console.WriteLine($"{number / 2} remainder {number % 2}");
}
Console.WriteLine(Hash("the same as on .NET"));
