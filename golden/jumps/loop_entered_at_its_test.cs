static int Sum(int n)
{
    int total = 0;
    goto Test;
Body:
    total += n--;
Test:
    if (n > 0) goto Body;
    return total;
}
Console.WriteLine(Sum(4));
