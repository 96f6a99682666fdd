// An immutable dictionary takes a key again only with the same value.
using System.Collections.Immutable;
var d = ImmutableDictionary<string,int>.Empty.Add("a",1); Console.WriteLine(d.Add("a",1).Count); try { d.Add("a",2); } catch (ArgumentException) { Console.WriteLine("dup"); }
