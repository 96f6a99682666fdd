using System;
using System.IO;

Console.Write("How many? ");
int count = int.Parse(Console.ReadLine());
Console.ReadLine();
Console.WriteLine($"{count} {(char)Console.Read()} {Console.ReadLine().Trim()}");
Console.WriteLine(Console.In.ReadToEnd().Length);
Console.WriteLine("after the end: " + Console.ReadLine());

Console.SetIn(new StringReader("one\r\ntwo\rthree"));
string line;
while ((line = Console.ReadLine()) != null)
    Console.WriteLine($"[{line}]");
