using System;

class Program
{
    static int CountPrimes(int limit)
    {
        var composite = new bool[limit + 1];
        int count = 0;
        for (int i = 2; i <= limit; i++)
        {
            if (composite[i]) continue;
            count++;
            for (int j = 2 * i; j <= limit; j += i)
                composite[j] = true;
        }
        return count;
    }

    static void Main() => Console.WriteLine(CountPrimes(2_000_000));
}
