static bool TrySplit(string pair, out string key)
{
    int colon = pair.IndexOf(':');
    key = colon < 0 ? "" : pair.Substring(0, colon);
    return colon >= 0;
}
static void Bump(ref int first, ref int second)
{
    first += 1;
    second += 10;
}
if (TrySplit("nails:40", out string item))
    Console.WriteLine(item);
int total = 0;
Bump(ref total, ref total);
Console.WriteLine(total);
