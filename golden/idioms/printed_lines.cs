using System;

class Program
{
    static string Loud(string word)
    {
        Console.Write("!");
        return word;
    }

    static void Rule(int width, string title, int[] marks)
    {
        for (int i = 0; i < width; i++) Console.Write('-');
        Console.Write("a");
        Console.WriteLine("b");

        Console.Write(title);
        Console.Write(": ");
        Console.WriteLine(width);

        // A piece that prints, or that may throw, waits for its turn.
        Console.Write("<");
        Console.WriteLine(Loud(title));
        Console.Write("mark ");
        Console.WriteLine(marks[width]);
    }

    static void Main()
    {
        Console.Read();
        Rule(0, "none", new[] { 7 });
        Rule(3, "three", new[] { 7 });
    }
}
