using System;
using System.Collections.Generic;
using System.Linq;

class Program
{
    static void Main()
    {
        var counts = new Dictionary<string, int>();
        for (int line = 0; line < 150_000; line++)
        {
            string text = $"The quick fox {line % 1000} jumps over the lazy dog {line % 7}";
            foreach (string word in text.ToLower().Split(' '))
                counts[word] = counts.GetValueOrDefault(word) + 1;
        }
        foreach (var pair in counts.OrderByDescending(pair => pair.Value).Take(3))
            Console.WriteLine($"{pair.Key} {pair.Value}");
    }
}
