static void Swap(ref int left, ref int right)
{
    int kept = left;
    left = right;
    right = kept;
}

static bool TryHalve(int number, out int half)
{
    half = number / 2;
    return number % 2 == 0;
}

int first = 3, second = 8;
Swap(ref first, ref second);
if (TryHalve(first, out int result))
{
    Console.WriteLine($"Half of {first} is {result}");
}
