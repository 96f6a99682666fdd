using System;
using System.Text;

class Program
{
    static int Mark(StringBuilder target)
    {
        target.Append('*');
        return target.Length;
    }

    static int Column(StringBuilder target) => target.Length;

    static void Main()
    {
        var shared = new StringBuilder("banana ", 16);
        StringBuilder alias = shared;
        alias.Append("split").Append(Mark(shared));
        alias.Append(" at ").Append(Column(shared));
        Console.WriteLine(shared);

        shared.Replace("an", "AN").Replace('b', 'B').Replace("AN", "on", 0, 3).Replace('A', 'a', 3, 1);
        shared.Remove(6, 1).Insert(6, '_');
        shared[0] = 'C';
        Console.WriteLine($"{alias} {alias[1]} {alias.Length}");

        shared.Length = 4;
        Console.WriteLine(new StringBuilder().Append(shared).Append('!').ToString());
        shared.Clear();
        Console.WriteLine(alias.Length);

        // What was appended before the failure stays.
        var partial = new StringBuilder();
        try
        {
            partial.Append("kept ").Append(int.Parse("x"));
        }
        catch (FormatException)
        {
            Console.WriteLine(partial);
        }
    }
}
