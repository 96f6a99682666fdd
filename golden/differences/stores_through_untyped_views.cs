// A typed collection refuses a wrong value through IList and IDictionary.
using System.Collections;

IDictionary d = new Dictionary<string,int>();
try { d["a"] = "x"; } catch (ArgumentException) { Console.WriteLine("v"); }
Console.WriteLine(d.Contains(5));
Console.WriteLine(d[5] == null);
IList l = new List<int>{1};
Console.WriteLine(l.Contains("a"));
try { l[0] = "s"; } catch (ArgumentException) { Console.WriteLine("i"); }
try { l.Add(null); } catch (ArgumentNullException) { Console.WriteLine("n"); }
