struct Point { public int X, Y; public int Sum() => X + Y; }
struct Empty { }
struct Sized { public int Width { get; set; } }

class Cases
{
    static void Use(object x) { }

    void Whole() { Point p; p.X = 1; p.Y = 2; Use(p); }
    void Method() { Point p; p.X = 1; p.Sum(); }
    void Field() { Point p; p.X = 1; Use(p.Y); }
    void Nothing() { Empty e; Use(e); }
    void Property() { Sized s; s.Width = 1; }
    void Tuple() { (int a, int b) t; t.a = 1; t.b = 2; Use(t); }
    void HalfTuple() { (int a, int b) t; t.a = 1; Use(t); }
    void Deconstructed() { int a, b; (a, b) = (1, 2); Use(a + b); }
    void Element() { int[] items; items[0] = 1; }
    void Generic<T>() { T value; Use(value); }
    void Lambda() { int x; Action a = () => x = 1; a(); Use(x); }
    void Early() { int x; Action a = () => Use(x); x = 1; }
    void Local() { int x; Set(); Use(x); void Set() => x = 1; }
    void Chained() { int x; First(); void First() => Second(); void Second() => Use(x); }
    void Later() { int x; void Show() => Use(x); x = 1; Show(); }
    void Converted() { int x; Action a = Show; x = 1; void Show() => Use(x); }
    void Recursive(int n) { int x; Go(n); Use(x); void Go(int k) { if (k == 0) x = 0; else Go(k - 1); } }
    void Iterator() { int x; Items(); Use(x); IEnumerable<int> Items() { x = 1; yield break; } }
    void Suspended() { int x; _ = Work(); Use(x); async Task Work() { await Task.Yield(); x = 1; } }
    void OutField(out Point p) { Use(p.X); p = default; }
    void OutInLocal() { Fill(out _); void Fill(out int x) { } }
    Cases(out int x) { }
}
