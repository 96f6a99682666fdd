// Which items a selector runs for depends on the operators around it.
int F(int x) { Console.Write(x + " "); return x; }
var a = new[]{1,2,3}; void L(object o) => Console.WriteLine("=> " + o);
L(a.Select(F).Skip(1).Sum()); L(a.Where(x=>x>0).Select(F).Skip(1).Sum()); L(a.OrderBy(x=>x).Select(F).Skip(1).Sum()); L(a.Distinct().Select(F).Skip(1).Sum());
L(a.Select(F).Take(2).Skip(1).Sum()); L(a.Select(F).TakeLast(1).Sum()); L(a.Select(F).SkipLast(1).Sum()); L(a.Select(F).Last()); L(a.Select(F).ElementAt(1)); L(a.Select(F).Any()); L(a.Select(F).Count());
L(a.Select((x,i)=>F(x)).Skip(1).Sum()); L(a.ToHashSet().Select(F).Skip(1).Sum()); L(a.Concat(a).Select(F).Skip(4).Sum()); L(a.Skip(1).Select(F).Skip(1).Sum()); L(a.Zip(a,(x,y)=>x).Select(F).Skip(1).Sum());
L(a.OrderBy(x=>x).Select(F).Last()); L(a.Where(x=>x>0).Select(F).Last());L(a.Where(x=>x>0).Select(F).ElementAt(1)); L(a.ToHashSet().Select(F).Last()); L(a.ToHashSet().Select(F).ElementAt(1)); L("abc".Select(c=>F(c)).Skip(1).Sum()); L(a.GroupBy(x=>x).Select(g=>F(g.Key)).Skip(1).Sum()); L(a.SelectMany(x=>a).Select(F).Skip(7).Sum());
L(a.Where(x=>x>0).Select(F).Any()); L(a.ToHashSet().Select(F).Any()); L(a.OrderBy(x=>x).Select(F).Any()); L(a.Reverse().Select(F).Skip(2).Sum());L(a.Select(F).Take(1..).Sum());
