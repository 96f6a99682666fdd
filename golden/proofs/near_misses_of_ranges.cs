// Each looks like something that is proved to fit, and does not.
class Program
{
    static int shared = 1;

    static int Middle(int low, int high) => (low + high) / 2;

    static int Steps(int first, int last)
    {
        int count = 0;
        for (int i = first; i <= last; i += 1000)
            if (++count == 5)
                return i;
        return count;
    }

    static void Grow() => shared = int.MaxValue;

    static int Total(List<int> values)
    {
        int total = 0;
        foreach (int value in values)
            total += value;
        return total;
    }

    static int SignChanges(int[] values)
    {
        int total = 0, changes = 0;
        foreach (int value in values)
        {
            total += value;
            if (total < 0)
                changes++;
        }
        return changes;
    }

    static void Main()
    {
        Console.WriteLine(Middle(2_000_000_000, 2_100_000_000));
        Console.WriteLine(Steps(int.MaxValue - 1500, int.MaxValue));

        int late = int.MaxValue - 1;
        for (int i = 0; i < 3; i++)
            late++;
        Console.WriteLine(late);

        if (shared < 10)
        {
            Grow();
            Console.WriteLine(shared + 1);
        }

        int[] small = { 1, 2 };
        int[] same = small;
        same[0] = int.MaxValue;
        Console.WriteLine(small[0] + small[1]);
        Console.WriteLine(SignChanges(small));

        var values = new List<int> { 1_000_000_000 };
        var alias = values;
        alias.Add(1_000_000_000);
        alias.Add(1_000_000_000);
        Console.WriteLine(Total(values));

        int turns = 0, sum = 0;
        for (int i = 0; i < 2; i++)
        {
            sum += 1_000_000_000;
            if (turns++ < 2)
                i--;
        }
        Console.WriteLine(sum);

        int[] divisors = { -1, 2 };
        try
        {
            foreach (int divisor in divisors)
                Console.WriteLine((late - 1) / divisor);
        }
        catch (OverflowException)
        {
            Console.WriteLine("too large");
        }

        double ratio = 0 / (double)(values.Count - 3);
        if (!(ratio < 0) && !(ratio > 1))
            Console.WriteLine((int)ratio);
    }
}
