enum Side { Left, Right }

class Cases
{
    int Bools(bool b) { switch (b) { case true: return 1; case false: return 0; } }
    int Sides(Side s) { switch (s) { case Side.Left: return 1; case Side.Right: return 0; } }
    int Signs(int n) { switch (n) { case < 0: return -1; case >= 0: return 1; } }
    int Gap(int n) { switch (n) { case < 0: return -1; case > 0: return 1; } }
    int Any(object o) { switch (o) { case var x: return 1; } }
    int NotNull(object o) { switch (o) { case object x: return 1; } }
    int Guarded(int n) { switch (n) { case int x when x > 0: return 1; } }
    int Constant() { switch (2) { case 2: return 1; } }
    int Endless() { while (true) { } }
    int Broken() { while (true) { break; } }
    int Caught() { try { return 1; } catch { } }
    int Cleaned() { try { return 1; } finally { } }
    int Loop(int[] items) { foreach (int item in items) return item; }
    int Property { get { if (Endless() > 0) return 1; } }
    async Task Nothing() { await Task.Yield(); }
    async Task<int> Something() { await Task.Yield(); }
    IEnumerable<int> Items() { yield return 1; }
    Func<int, int> lambda = n => { if (n > 0) return n; };
    Func<int, int> anonymous = delegate (int n) { if (n > 0) return n; };
    void Outer() { int Inner() { } }
    public static Cases operator +(Cases a, Cases b) { }
    void Stacked(int n)
    {
        switch (n)
        {
            case 0:
            case 1:
                n++;
            case 2:
                while (true) { }
            default:
                if (n > 0) break;
        }
    }
}
