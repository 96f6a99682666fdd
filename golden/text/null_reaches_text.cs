using System;
using System.Collections.Generic;
using System.Linq;

class Contact
{
    public string Name { get; set; }
    public string Nickname { get; set; }
    public int? Age { get; set; }
}

class Program
{
    static string Find(string key) => key == "a" ? "found" : null;

    static void Greet(string name) => Console.WriteLine("Hello, " + name + "!");

    static void Fill(List<string> target) => target.Add(null);

    static void Main()
    {
        // Every Contact is given a name, and only the nickname is ever left out.
        var contact = new Contact { Name = "Ann" };
        Console.WriteLine($"{contact.Name} ({contact.Nickname}) [{contact.Age}] [{contact.Age:D3}]");

        Greet(Find("b"));
        string result = Find("a");
        if (result != null)
        {
            Console.WriteLine("tested: " + result);
            result = Find("c");
            Console.WriteLine("assigned since: " + result);
        }

        var slots = new string[2];
        slots[0] = "first";
        Console.WriteLine(string.Join("|", slots));

        var filled = new List<string> { "x" };
        Fill(filled);
        foreach (string item in filled)
            Console.WriteLine("<" + item + ">");

        var titles = new Dictionary<int, string> { [1] = "one" };
        if (titles.TryGetValue(1, out string present))
            Console.WriteLine("found " + present);
        titles.TryGetValue(2, out string absent);
        Console.WriteLine("missed " + absent + titles.Values.FirstOrDefault(title => title == "two"));

        Func<string, string> quote = text => $"'{text}'";
        Console.WriteLine(quote(null));

        string chosen = Find("d");
        if (string.IsNullOrEmpty(chosen))
            chosen = "fallback";
        Console.WriteLine("replaced: " + chosen);
        string other = Find("e");
        if (chosen == "")
            other = "set on one path only";
        Console.WriteLine("not replaced: " + other);

        string total = null;
        total += "grown";
        Console.WriteLine(total);
    }
}
