using System;

// No two of these types share a Python class, so no value needs a tag.
object[] values = { 12L, 2.5, "text", null };
foreach (object value in values)
{
    if (value is long number)
        Console.WriteLine(number + 1);
    else if (value is double)
        Console.WriteLine((double)value * 2);
    else
        Console.WriteLine(value as string ?? "nothing");
}
