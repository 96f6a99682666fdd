"""Programs that move strings, objects and nulls through fields, calls, collections and casts."""

from __future__ import annotations

from tests.differential.grammar import Grammar

_DECLARATIONS = """\
using System;
using System.Collections.Generic;
using System.Linq;

interface INamed { string Name { get; } }
class Node : INamed
{
    public string Label; public Node Next; string note = "note";
    public string Name => Label;
    public string Note { get { return note; } set { note = value; } }
    public Node() { }
    public Node(string label) { CONSTRUCTION Next = this; }
    public virtual string Describe() => "<" + Label + ">";
    protected void Init(string label) { Label = label; }
    public override string ToString() => "node " + Label;
}
class Leaf : Node
{
    public string Extra;
    public Leaf(string extra) : base("leaf") { Extra = extra; }
    public override string Describe() => Extra;
}
class Card { public required string Title { get; set; } public string Back { get; set; } }
struct Pair { public string First; public Pair(string first) { First = first; } }
record Tag(string Text);
class Box<T>
{
    T item;
    public Box() { }
    public Box(T item) { this.item = item; }
    public T Get() => item;
    public void Set(T value) { item = value; }
    public string Show() => $"({item})";
}

static class Program
{
    static string shared = "shared", late;
    static string Same(string text) => text;
    static T Echo<T>(T value) => value;
    static string Pick(bool first, string a, string b = "b") => first ? a : b;
    static string Last(params string[] all) => all[all.Length - 1];
    static string Optional(string text = null) => text;
    static void Put(out string place, string text) { place = text; }
    static void Swap(ref string a, ref string b) { (a, b) = (b, a); }
    static bool Forget() { shared = null; return true; }
    static void Show(string text) => Console.WriteLine($"[{text}]");
    static void ShowAny(object value) => Console.WriteLine($"[{value}]");
    static IEnumerable<string> Both(string a, string b) { yield return a; yield return b; }

    public static void Main()
    {
        bool yes = Environment.ProcessorCount > 0, no = !yes;
        string a = "a", b = "b";
        Node node = new Node("n"), other = new Leaf("x");
        object thing = "thing";
        var array = new[] { "p", "q" };
        var list = new List<string> { "l", "m" };
        var map = new Dictionary<string, string> { ["k"] = "v" };
        var tuple = (Left: "t", Right: "u");
        var pair = new Pair("f");
        var card = new Card { Title = "c", Back = "d" };
        var box = new Box<string>("boxed");
        var any = new Box<object>(1);
        Func<string, string> function = text => text;
"""
_RULES = {
    "CONSTRUCTION": [
        "Label = label;",
        "Init(label);",
        'if (label == "z") Label = "y"; else Label = label;',
        '!if (label != "n") Label = label;',
        '!Console.WriteLine($"early {Describe()}."); Label = label;',
        '!Console.WriteLine($"early {this}."); Label = label;',
    ],
    "FLAG": [
        *("yes", "no", "PLACE == null", "PLACE != null", "PLACE is not null", "!Forget()"),
        *("string.IsNullOrEmpty(PLACE)", 'PLACE == "a"', "PLACE is { Length: 1 }"),
        *("(FLAG && FLAG)", "(FLAG || FLAG)", "PLACE?.Length > 0", "thing is string"),
    ],
    "VARIABLE": ["a", "b", "shared", "node.Label", "other.Label", "array[0]", "pair.First"],
    "PLACE": [
        *("a", "VARIABLE", "VARIABLE", "list[1]", 'map["k"]', "tuple.Left", "card.Back"),
        *("card.Title", "node.Note", "node.Next.Label", "!late"),
    ],
    "TEXT": [
        *('"s"', "PLACE", "PLACE", "PLACE", "Same(TEXT)", "Echo<string>(TEXT)", "function(TEXT)"),
        *("Pick(FLAG, TEXT)", 'Last("z", TEXT)', "(FLAG ? TEXT : TEXT)", "(PLACE ?? TEXT)"),
        *("(TEXT + TEXT)", "box.Get()", "box.Show()", "any.Show()", "NODE.Describe()", "NODE.Name"),
        *("((INamed)NODE).Name", "ITEMS.Last()", "new Tag(TEXT).Text", "map.Values.First()"),
        *("new { Part = TEXT }.Part", "(yes switch { true => TEXT, _ => TEXT })"),
        *('string.Join("+", ITEMS)', "(new Tag(TEXT) with { Text = TEXT }).Text", "(PLACE = TEXT)"),
        *("!((string)null)", "!default(string)", "!Optional()", "!(THING as string)"),
        *('!map.GetValueOrDefault("none")', '!list.Find(x => x == "none")', "!((string)THING)"),
        *("!ITEMS.Skip(9).FirstOrDefault()", "!NODE.Next?.Label", "!((Leaf)NODE).Extra"),
        *("(PLACE + 1).ToUpper()", '!"ß"', "!new string((char)(yes ? 223 : 224), 1)"),
        *("!(NODE as Leaf).Extra", "!TEXT.ToString()", "!TEXT.Trim()", "!ITEMS.Skip(9).Max()"),
    ],
    "NODE": [
        *("node", "other", "new Node(TEXT)", "new Leaf(TEXT)", "Echo(other)", "node.Next"),
        *("new Node { Label = TEXT }", "!new Node()", "!((Node)THING)", "!(THING as Node)"),
    ],
    "THING": [
        *("thing", "(object)TEXT", "(object)NODE", "(object)7", "any.Get()", "Echo<object>(THING)"),
        *("!(object)2.0", "!(object)1e21", "!(object)yes", "!(object)'c'", "!(object)0.1f"),
        *("!(object)null", "!(object)(int?)null", "!(object)1.50m", "!(object)DayOfWeek.Monday"),
    ],
    "ITEMS": [
        *("list", "array", "Both(TEXT, TEXT)", "ITEMS.Select(Same)", "ITEMS.Append(TEXT)"),
        *("ITEMS.Where(NEW => yes)", "ITEMS.ToList()", "map.Values", "ITEMS.Concat(ITEMS)"),
        *("!ITEMS.Skip(9).DefaultIfEmpty()", "!(new string[2])"),
    ],
    "CHANGE": [
        *("PLACE = TEXT;", "PLACE = TEXT;", "node = NODE;", "other = NODE;", "thing = THING;"),
        *("Put(out VARIABLE, TEXT);", "Swap(ref a, ref shared);", "box.Set(TEXT);"),
        *("any.Set(THING);", "(a, b) = (TEXT, TEXT);", "tuple = (TEXT, TEXT);", "PLACE ??= TEXT;"),
        *("list.Add(TEXT);", "list = ITEMS.Concat(list).ToList();", 'late = "late";'),
        *('function = NEW => NEW + "!";', "{ var NEW = list; NEW[1] = TEXT; }"),
        *("{ Action NEW = () => a = TEXT; if (FLAG) NEW(); }", "(b, a) = tuple;"),
        *(
            "{ ref string NEW = ref b; NEW = TEXT; }",
            "{ IList<string> NEW = list; NEW[0] = TEXT; }",
        ),
        *("!array = new string[2];", "!Array.Clear(array);", "!Array.Resize(ref array, 3);"),
        *(
            "!pair = default;",
            "!pair = new Pair();",
            "!box = new Box<string>();",
            "!tuple = default;",
        ),
        *('!card = new Card { Title = "e" };', '!map.TryGetValue("none", out VARIABLE);'),
        *("!function = NEW => null;", "!Forget();", "!node.Next = null;", "!list = null;"),
        "!{ var NEW = new Pair[1]; pair = NEW[0]; }",
    ],
    "OUTPUT": [
        *('Console.WriteLine($"[{TEXT}]");', "Show(TEXT);", "ShowAny(THING);"),
        *('Console.WriteLine("[" + PLACE + "]");', "Console.WriteLine(PLACE);"),
        *('Console.WriteLine(string.Join(",", ITEMS));', "Console.WriteLine(THING);"),
        *("foreach (var NEW in ITEMS.ToArray()) Console.WriteLine(NEW);", "Show(NODE.ToString());"),
        *("if (THING is string NEW) Show(NEW);", "Console.WriteLine(list.Count > 0);"),
        *('Console.WriteLine((THING as string) == "s");', "list.ForEach(Console.WriteLine);"),
        *("Console.WriteLine(map.ContainsKey(TEXT));", "Console.WriteLine(list.Any());"),
        'if (map.TryGetValue("k", out var NEW)) Show(NEW);',
    ],
    "STEP": [
        *("OUTPUT", "CHANGE", "CHANGE OUTPUT", "if (FLAG) { STEP } else { STEP }"),
        *('if (a != null) { CHANGE Console.WriteLine($"[{a}]"); }', "if (FLAG) { CHANGE }"),
        'if (shared != null && FLAG) Console.WriteLine($"[{shared}]");',
        'if (node.Label != null) { CHANGE Console.WriteLine($"[{node.Label}]"); }',
        "for (int NEW = 0; NEW < 2; NEW++) { OUTPUT CHANGE }",
        "!try { STEP STEP } catch (Exception NEW) { Console.WriteLine(NEW.GetType().Name); }",
        '!try { STEP STEP } catch (NullReferenceException) { Console.WriteLine("null"); }',
        "try { STEP } finally { CHANGE }",
    ],
}


def generate(seed: int) -> str:
    grammar = Grammar(seed, _RULES)
    steps = grammar.lines("STEP", 6, 12) + grammar.lines("OUTPUT", 4, 6)
    return f"{grammar.expand(_DECLARATIONS)}{steps}    }}\n}}\n"
