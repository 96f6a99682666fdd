// -*- coding: latin-1 -*-
// fmt: off
using System;
using System.Collections.Generic;

class Program
{
    /// <summary>Ends with """ and a backslash \</summary>
    static string Quote(string text) => $"\"{text}\" '{text.Replace("\"", "'")}' {{braces}}";

    /// <summary>"Quoted" at both "ends"</summary>
    static void Main()
    {
        // type: this is no hint
        Console.WriteLine(Quote("a\"b")); /* one line
        print("another") */
        var lines = new List<string> { "é", @"C:\new\table", "tab\t\\" };
        Console.WriteLine($"Lines:\n{string.Join("\n", lines)}\n{lines.Count} in all");
        Console.WriteLine($"{(lines.Count > 2 ? $"{lines[0] + "#"}!" : "few")}");
        Console.WriteLine("\"\"\"'''\u2028\0".Length);
    }
}
