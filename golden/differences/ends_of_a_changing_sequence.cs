// TakeLast and SkipLast read their source as late as they can.
var l = new List<int>{1,2,3,4}; var t = l.TakeLast(2); var s = l.SkipLast(1); l.Add(5); Console.WriteLine(string.Join(",", t)+" "+string.Join(",", s));
var a = new[]{1,2,3,4}; foreach (var x in a.SkipLast(1)) { a[2] = 9; Console.WriteLine(x);} foreach (var x in a.TakeLast(2)) { a[3] = 7; Console.WriteLine(x);}
IEnumerable<int> N(){ for(int i=0;i<4;i++){Console.WriteLine("make "+i); yield return i;} } foreach (var x in N().SkipLast(2)) Console.WriteLine(x);
