static int Hash(string text)
{
    int hash = 17;
    foreach (char c in text)
        hash = hash * 31 + c;
    return hash;
}
static int Midpoint(int a, int b) => (a + b) / 2;
Console.WriteLine(Hash("wrap-around"));
Console.WriteLine(Midpoint(-7, 0));
