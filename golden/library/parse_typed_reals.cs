using System;

string line;
while ((line = Console.ReadLine()) != null)
{
    var t = line.Split(' ');
    double a = double.Parse(t[0]), b = Convert.ToDouble(t[2]);
    double r = t[1] switch { "+" => a + b, "*" => a * b, "%" => a % b, "^" => Math.Pow(a, b), _ => a / b };
    Console.WriteLine($"{r} {Math.Round(r)} {Math.Truncate(r)} {Math.Floor(r)} {r:E2} {r:G4} {Convert.ToInt64(r)}");
}

// A part of a list has no comma left.
string[] cells = "1.5,2".Split(',');
Console.WriteLine(double.Parse(cells[0]));
