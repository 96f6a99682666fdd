using System;

class Program
{
    static void Sort(int[] items, int low, int high)
    {
        if (low >= high) return;
        int pivot = items[(low + high) / 2], i = low, j = high;
        while (i <= j)
        {
            while (items[i] < pivot) i++;
            while (items[j] > pivot) j--;
            if (i <= j)
            {
                (items[i], items[j]) = (items[j], items[i]);
                i++;
                j--;
            }
        }
        Sort(items, low, j);
        Sort(items, i, high);
    }

    static void Main()
    {
        var items = new int[120_000];
        for (int i = 0; i < items.Length; i++)
            items[i] = (int)((long)i * i % 100_003);
        Sort(items, 0, items.Length - 1);
        Console.WriteLine(items[items.Length / 2]);
    }
}
