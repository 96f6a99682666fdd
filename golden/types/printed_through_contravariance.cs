static void Show(object o) => Console.WriteLine(o);
Action<Pt> a = Show; a(new Pt(1));
Action<object> b = o => Console.WriteLine(o); Action<Qt> c = b; c(new Qt(2));
var hs = new List<object>{ new H(), new G() };
int Count<T>(T m) { int n = 0; foreach (var h in hs.OfType<IH<T>>()) { h.On(m); n++; } return n; }
Console.WriteLine(Count(new Pt(3)) + " " + Count(new Rt(4)));
record Pt(int X); record Qt(int Y); record Rt(int Z);
interface IH<in T> { void On(T t); }
class H : IH<Pt> { public void On(Pt p) => Console.WriteLine("pt"); }
class G : IH<object> { public void On(object p) => Console.WriteLine(p); }
