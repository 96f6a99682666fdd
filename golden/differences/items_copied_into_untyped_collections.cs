// Items keep their types in a Queue, a Stack, an ArrayList and a Hashtable.
using System.Collections;

var q = new Queue(new[]{'a','b'});
Console.WriteLine(q.Dequeue() is char);
var s = new Stack(new List<long>{1});
Console.WriteLine(s.Pop().GetType().Name);
var l = new ArrayList(); l.InsertRange(0, new[]{0.1f});
Console.WriteLine(l[0]);
var h = new Hashtable(new Dictionary<char,long>{['a']=1});
foreach (DictionaryEntry e in h) Console.WriteLine(e.Key.GetType().Name + e.Value.GetType().Name);
