var scores = new List<int> { 1, 2 };
int lookups = 0, first = 1, second = 5, zero = 0;

List<int> Scores()
{
    lookups++;
    return scores;
}

try
{
    Scores()[0]++;
    Scores()[1] = 7;
    Scores()[-1]++;
}
catch (ArgumentOutOfRangeException)
{
    Console.WriteLine($"{string.Join(" ", scores)} after {lookups} lookups");
}

try
{
    Console.WriteLine((first = 2) + (second %= zero));
}
catch (DivideByZeroException)
{
    Console.WriteLine($"{first} {second}");
}
