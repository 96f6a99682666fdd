using System;
using System.Collections.Generic;
using System.Globalization;
using System.Text;

class Program
{
    static string Listing(List<int> numbers)
    {
        var text = new StringBuilder("[");
        foreach (int number in numbers)
            text.Append(number).Append(", ");
        text.Length -= 2;
        return text.Append(']').ToString();
    }

    static void Main()
    {
        Console.WriteLine(Listing(new List<int> { 3, 14, 15 }));

        char[] letters = { 'o', 'k' };
        var line = new StringBuilder(32);
        line.Append(true).Append(1L).Append(2u).Append(3ul).Append(0.1f).Append(2.0).Append(1.50m);
        line.Append((object)"x").Append(letters).Append('-', 3).Append("abcdef", 1, 2).Append("xyz".AsSpan(1));
        line.AppendLine().AppendLine("next").Append(line.Length);
        line.AppendFormat("{0,4}", 7).AppendFormat(CultureInfo.InvariantCulture, "{0:P0}", 0.5);
        line.AppendJoin(", ", "a", "b").AppendJoin(", ", 1, 2.5).AppendJoin(", ", new List<int> { 1, 2 });
        line.AppendJoin('/', "a", "b").AppendJoin('/', 1, 2.5).AppendJoin('/', new List<int> { 1, 2 });
        Console.WriteLine(line);

        line.Clear();
        line.Insert(0, "a").Insert(1, 'b').Insert(1, true).Insert(0, 1).Insert(0, 2L).Insert(0, 3u).Insert(0, 4ul);
        line.Insert(0, 0.1f).Insert(0, 2.0).Insert(0, 1.50m).Insert(0, (object)"x").Insert(0, letters).Insert(2, "=", 2);
        Console.WriteLine($"{line} {line.Length} {line[2]} {line.ToString(1, 3)}");
    }
}
