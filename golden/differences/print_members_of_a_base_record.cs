// A derived record prints through the PrintMembers of its base.
Console.WriteLine(new D(1,2)); record B(int X) { protected virtual bool PrintMembers(System.Text.StringBuilder b) { b.Append("ex=" + X); return true; } } record D(int X, int Y) : B(X);
