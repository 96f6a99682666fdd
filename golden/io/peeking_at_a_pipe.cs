using System;

while (Console.In.Peek() != -1)
{
    if (Console.In.Peek() == '#')
        Console.WriteLine($"note{(char)Console.Read()} {Console.ReadLine()}");
    else
        Console.WriteLine(int.Parse(Console.ReadLine()) * 2);
}
