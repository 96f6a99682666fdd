// The untyped Current of an array throws before MoveNext.
using System.Collections;

IEnumerator e = new[]{1}.GetEnumerator();
try { Console.WriteLine(e.Current); } catch (InvalidOperationException) { Console.WriteLine("not started"); }
