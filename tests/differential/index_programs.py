"""Programs that index and resize collections, through calls and fields, under handlers or not."""

from __future__ import annotations

from tests.differential.grammar import Grammar

_DECLARATIONS = """\
using System;
using System.Collections.Generic;
using System.Linq;

class Cursor : IDisposable
{
    public int Position = 1;
    public readonly List<int> Seen = new List<int> { 4, 5 };
    public int Next() => Position++;
    public int At(int index) => Seen[index];
    public void Dispose() { Position = SMALL; }
    public override string ToString() { Position = SMALL; return "cursor"; }
}

static class Program
{
    static int shared = 1;
    static List<int> list = new List<int> { 5, 2, 8, 2 };
    static int Same(int n) => n;
    static int Before(int n) => n - 1;
    static int Clamp(int n, int size) => n < 0 ? 0 : n >= size ? size - 1 : n;
    static int Get(int[] items, int index) => items[index];
    static int Sum(int[] all, int at) => at >= all.Length ? 0 : all[at] + Sum(all, at + 1);
    static void Lower(ref int n) { n -= 2; }
    static bool Drop() { if (list.Count > 0) list.RemoveAt(0); return true; }
    static void Show(long n) => Console.WriteLine(n);

    public static void Main()
    {
        bool yes = Environment.ProcessorCount > 0, no = !yes;
        int i = SMALL, j = 2;
        int[] array = { 3, 1, 0, 2 }, spare = new int[3];
        var grid = new int[2, 3];
        string text = "abcd";
        var cursor = new Cursor();
"""
_RULES = {
    "SMALL": ["0", "1", "2", "!-1", "!4", "!-3"],
    "PLACE": ["i", "j", "shared", "cursor.Position", "array[0]", "spare[1]"],
    "SIZE": ["array.Length", "list.Count", "text.Length", "spare.Length", "cursor.Seen.Count"],
    "INDEX": [
        *("SMALL", "i", "j", "PLACE", "PLACE", "Same(INDEX)", "(SIZE - 1)", "(INDEX / 2)"),
        *(
            "(INDEX % 3)",
            "Clamp(INDEX, SIZE)",
            "Math.Min(INDEX, 2)",
            "Math.Abs(INDEX)",
            "ITEM % 2",
        ),
        *("(INDEX & 1)", "(TEST ? INDEX : INDEX)", "(INDEX + 1)", "Math.Max(INDEX, 0)"),
        *("!Before(INDEX)", "!(INDEX - INDEX)", "!SIZE", "!list.IndexOf(7)", "!cursor.Next()"),
        *("!text.IndexOf('z')", "!i--", "!(i * 1073741824)", "!Array.IndexOf(array, INDEX)"),
    ],
    "ITEM": [
        *("array[INDEX]", "list[INDEX]", "text[INDEX]", "grid[INDEX, INDEX]", "Get(array, INDEX)"),
        *("cursor.At(INDEX)", "Sum(array, INDEX)", "text.Substring(INDEX).Length", "list.Max()"),
        *("text.Substring(INDEX, INDEX).Length", "array[^(INDEX + 1)]", "array[(INDEX)..].Length"),
        *("list.GetRange(INDEX, INDEX).Count", "list.ElementAt(INDEX)", "list.First()"),
        *("12 / Same(INDEX)", "new int[INDEX].Length", "(INDEX - 3) / 2", "(INDEX - 3) % 2"),
    ],
    "TEST": [
        *("yes", "no", "PLACE >= 0", "PLACE < SIZE", "PLACE > 0", "PLACE != -1", "list.Count > 0"),
        *("(TEST && TEST)", "(TEST || TEST)", "i < j", "(i is >= 0 and < 3)", "!Drop()"),
    ],
    "CHANGE": [
        *("PLACE = INDEX;", "PLACE++;", "list.Add(INDEX);", "array[INDEX] = INDEX;", "j = i;"),
        *("list.Insert(INDEX, 1);", "list[INDEX] += 1;", "(i, j) = (j, i);", "spare = array;"),
        *(
            "!PLACE--;",
            "!Lower(ref PLACE);",
            "!list.RemoveAt(INDEX);",
            "!Drop();",
            "!list.Clear();",
        ),
        *("!array = new int[1];", '!text = "a";', "!using (cursor) { }", "!Array.Fill(spare, -1);"),
        *('!Console.WriteLine($"{cursor}");', "!{ Action NEW = () => i--; NEW(); }"),
        *("!{ var NEW = list; NEW.Remove(2); }", "!cursor.Seen.Clear();"),
    ],
    "STEP": [
        *("Show(ITEM);", "Show(ITEM);", "CHANGE", "if (TEST) { STEP } else { STEP }"),
        "if (i >= 0 && i < list.Count) { CHANGE Show(list[i]); }",
        "if (shared >= 0 && shared < array.Length && TEST) { CHANGE Show(array[shared]); }",
        "if (cursor.Position >= 0) { CHANGE Show(array[cursor.Position]); }",
        "for (int NEW = 0; NEW < list.Count && NEW < 6; NEW++) { CHANGE Show(list[NEW]); }",
        "for (int NEW = SMALL; NEW < array.Length; NEW++) { Show(array[NEW]); STEP }",
        "for (int NEW = SIZE - 1; NEW >= SMALL; NEW--) { Show(array[NEW - SMALL]); }",
        "for (int NEW = 1; NEW < SIZE; NEW++) Show(text[NEW] - text[NEW - 1]);",
        "foreach (int NEW in array) { Show(list[NEW]); CHANGE }",
        "{ int NEW = SIZE; CHANGE if (NEW > 0) Show(list[NEW - 1]); }",
        "try { STEP STEP } catch (Exception NEW) { Console.WriteLine(NEW.GetType().Name); }",
        '!try { STEP STEP } catch (IndexOutOfRangeException) { Console.WriteLine("index"); }',
        '!try { STEP } catch (ArgumentException) when (TEST) { Console.WriteLine("argument"); }',
        "try { STEP } finally { Show(i); }",
    ],
}


def generate(seed: int) -> str:
    grammar = Grammar(seed, _RULES)
    return f"{grammar.expand(_DECLARATIONS)}{grammar.lines('STEP', 6, 14)}    }}\n}}\n"
