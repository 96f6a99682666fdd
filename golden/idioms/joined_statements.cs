using System;

class Program
{
    static bool IsValid(int age, string name)
    {
        if (age < 0) return false;
        if (name == "") return false;

        // Another reason, with a comment of its own.
        if (age > 150) return false;
        Console.WriteLine("checked " + name);
        return true;
    }

    static void Main(string[] args)
    {
        int wins = 0, losses = 0;
        int low = args.Length, high = 9;

        // The second value needs the first.
        int width = high + 1, area = width * width;

        string size;
        if (area > 50) size = "large";
        else size = "small";

        // The branches assign different variables.
        if (IsValid(area, size)) wins = 1;
        else losses = 1;

        Console.WriteLine($"{wins} {losses} {low} {size}");
    }
}
