using System;
using System.Collections.Generic;

class Program
{
    static void Counted(int width, string word)
    {
        int used = 2;
        for (int x = 0; x + used < width; x++) Console.WriteLine(x);

        int i = 0;
        int vowels = 0;
        while (i < word.Length)
        {
            if (word[i] == 'a') vowels++;
            i++;
        }
        Console.WriteLine(vowels);

        for (int turn = 1; turn <= width; turn++) Console.WriteLine("turn");

        int left = width;
        while (left-- > 0) Console.WriteLine("tick");
    }

    // Each of these stays a `while`.
    static void NotCounted(int width, List<int> items)
    {
        int read = 0;
        while (read < width)
        {
            Console.WriteLine("read afterwards");
            read++;
        }
        Console.WriteLine(read);

        int k = 0;
        while (k < items.Count)
        {
            if (items[k] > 1) items.Add(items[k] - 1);
            k++;
        }
        Console.WriteLine(items.Count);

        int j = 0;
        while (j < width)
        {
            width--;
            j++;
        }

        int left = width;
        for (int round = 0; round < 2; round++)
        {
            while (left-- > 0) Console.WriteLine($"round {round}");
        }
    }

    static void Main()
    {
        Counted(3, "banana");
        Counted(-1, "");
        NotCounted(3, new List<int> { 3 });
    }
}
