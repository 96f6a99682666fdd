using System;

dynamic whole = -7, real = 2.0, text = "n";
Console.WriteLine(whole / 2);
Console.WriteLine(whole / real);
Console.WriteLine(whole % 4);
Console.WriteLine(whole % real);
Console.WriteLine(text + whole + real);
Console.WriteLine(whole * whole > 40);
double widened = whole;
Console.WriteLine(widened / 2);
