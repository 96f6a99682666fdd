using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

const string Store = "todo.txt";
var items = File.Exists(Store) ? File.ReadAllLines(Store).ToList() : new List<string>();
string input;
while (!string.IsNullOrEmpty(input = Console.ReadLine()))
{
    var parts = input.Split(' ', 2);
    try
    {
        switch (parts[0].ToUpperInvariant())
        {
            case "ADD": items.Add(parts[1].Trim()); break;
            case "DEL": items.RemoveAt(int.Parse(parts[1]) - 1); break;
            case "LOAD": items.AddRange(File.ReadAllLines(parts[1])); break;
            case "SAVE": File.WriteAllLines(parts.ElementAtOrDefault(1) ?? Store, items); break;
        }
    }
    catch (FileNotFoundException) { Console.WriteLine("no such file"); }
    catch (DirectoryNotFoundException) { Console.WriteLine("no such folder"); }
    catch (UnauthorizedAccessException) { Console.WriteLine("denied"); }
    catch (Exception e) { Console.WriteLine(e.GetType().Name); }
}
Console.WriteLine(File.ReadAllText(Store).Replace("\n", "|") + new FileInfo(Store).Length);
