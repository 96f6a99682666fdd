using System;

while (Console.ReadLine() is string line)
{
    if (line == "")
        break;
    Console.WriteLine($"[{line}]");
}

// This variable is read after its loop, where it is null.
string rest;
while ((rest = Console.ReadLine()) != null)
    Console.WriteLine(rest.Length);
Console.WriteLine(rest == null);
