using System.Collections;
using System.Collections.Specialized;

var names = new NameValueCollection { { "Red", "rojo" }, { "red", "rouge" }, { "none", null } };
names.Add(new NameValueCollection(names));
names.Set("green", "verde");
names["blue"] = "azul";
names.Remove("NONE");
var texts = new string[names.Count];
names.CopyTo(texts, 0);
Console.WriteLine($"{string.Join(" ", names.AllKeys)} {names["RED"]} {names[1]} {names.Get("x")} {names.Get(2)} {names.GetKey(0)} {texts[2]}");
Console.WriteLine($"{names.GetValues("red")!.Length} {names.GetValues(1)![0]} {names.HasKeys()} {names.ToString()}");
foreach (string key in names.Keys) Console.Write(key);
names.Clear();

var words = new StringCollection { "a", "b" };
words.AddRange(new[] { "c", "d" });
words.Insert(1, "e");
words.Remove("b");
words.RemoveAt(0);
words[0] += "!";
words.CopyTo(texts, 0);
foreach (var word in words) Console.Write(word);
Console.WriteLine($" {words.Add("f")} {words.Count} {words.Contains("c")} {words.IndexOf("d")} {texts[0]}");
words.Clear();

var colors = new StringDictionary { { "Red", "rojo" } };
colors["BLUE"] = "azul";
colors.Remove("blue");
foreach (DictionaryEntry entry in colors) Console.WriteLine($"{entry.Key} {entry.Value} {colors["RED"]} {colors.ContainsKey("rEd")} {colors.ContainsValue("x")}");
Console.WriteLine($"{colors.Count} {colors.Keys.Count} {colors.Values.Count}");
colors.Clear();

var (listed, hybrid, ordered) = (new ListDictionary(), new HybridDictionary(), new OrderedDictionary());
listed.Add("a", 1);
hybrid.Add("b", listed["a"]);
ordered.Add("c", hybrid["b"]);
ordered["d"] = 4;
ordered.Insert(1, "e", 5);
ordered[0] = 3;
ordered.RemoveAt(2);
foreach (var map in new IDictionary[] { listed, hybrid, ordered })
    foreach (DictionaryEntry entry in map) Console.WriteLine($"{entry.Key} {entry.Value}");
ordered.Remove("c");
listed.Remove("a");
hybrid.Remove("x");
listed["f"] = hybrid["g"] = listed.Contains("a") || ordered.Contains("e");
Console.WriteLine($"{listed.Count} {hybrid.Contains("b")} {ordered.Keys.Count} {ordered[0]}");
