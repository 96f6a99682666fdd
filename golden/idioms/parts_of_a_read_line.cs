using System;

string line;
while ((line = Console.ReadLine()) != null)
{
    line = line.Trim();
    string[] fields = line.Split(',');
    Console.WriteLine("{0}: {1}", line, fields[0]);
}
