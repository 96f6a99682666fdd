using System;
using System.IO;

foreach (string path in new[] { "notes.txt", "drafts/notes.txt" })
{
    try
    {
        Console.WriteLine(File.ReadAllText(path));
    }
    catch (FileNotFoundException)
    {
        Console.WriteLine("no such file");
    }
    catch (IOException)
    {
        Console.WriteLine("cannot read it");
    }
}
