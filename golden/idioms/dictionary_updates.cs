using System;
using System.Collections.Generic;

class Program
{
    static int Announce(string word)
    {
        Console.WriteLine("new: " + word);
        return word.Length;
    }

    static void Main()
    {
        var counts = new Dictionary<string, int>();
        var groups = new Dictionary<int, List<string>>();
        var lengths = new Dictionary<string, int>();
        foreach (string word in "to be or not to be".Split(' '))
        {
            if (counts.ContainsKey(word)) counts[word]++;
            else counts[word] = 1;

            if (!groups.ContainsKey(word.Length)) groups[word.Length] = new List<string>();
            groups[word.Length].Add(word);

            // The value must not be computed for a key that exists.
            if (!lengths.ContainsKey(word)) lengths[word] = Announce(word);
        }

        foreach (var pair in counts) Console.WriteLine($"{pair.Key}={pair.Value}");
        foreach (var pair in groups) Console.WriteLine(string.Join("+", pair.Value));

        // The pair is also used whole.
        foreach (var pair in lengths)
            if (pair.Value > 2) Console.WriteLine(pair);

        Console.WriteLine(counts.ContainsKey("is") ? counts["is"] : -1);
    }
}
