class Cases
{
    bool Give(out int x) { x = 1; return true; }
    static void Use(int x) { }

    void EqualsTrue(Cases c) { if (c?.Give(out int x) == true) Use(x); }
    void EqualsFalse(Cases c) { if (c?.Give(out int x) == false) Use(x); }
    void DiffersFromTrue(Cases c) { if (c?.Give(out int x) != true) Use(x); }
    void OrFalse(Cases c) { if (c?.Give(out int x) ?? false) Use(x); }
    void OrTrue(Cases c) { if (c?.Give(out int x) ?? true) Use(x); }
    void IsTrue(Cases c) { if (c?.Give(out int x) is true) Use(x); }
    void IsNull(Cases c) { if (c?.Give(out int x) is null) Use(x); }
    void IsNotNull(Cases c) { if (c?.Give(out int x) is not null) Use(x); }
    void NotNull(Cases c) { if (c?.Give(out int x) != null) Use(x); }
    void Plain(Cases c) { c?.Give(out int x); }
    void Compared(bool b) { if ((b && Give(out int x)) == true) Use(x); }
    void Chosen(bool b) { int x; if (b ? Give(out x) : false) Use(x); }
    void NotPattern(object o) { if (o is not int x) return; Use(x); }
    void EitherPattern(object o, bool b) { if (o is int x || b) Use(x); }
    void Assigning(string s) { int x; s ??= (x = 1).ToString(); Use(x); }
    void Thrown(string s) { int x; _ = s ?? throw new Exception($"{x = 1}"); Use(x); }
    void Arms(int n) { int x; _ = n switch { 0 => x = 1, _ => x = 2 }; Use(x); }
    void SomeArms(int n) { int x; _ = n switch { 0 => x = 1, _ => 2 }; Use(x); }
    void Named() { int x; Console.WriteLine(nameof(x)); }
    void Unreachable() { int x; if (false) Use(x); return; Use(x); }
    void InArgument() { int x; Keep(in x); }
    void Referenced() { int x; ref int r = ref x; }
    void Itself() { int x = x + 1; }
    void Incremented() { int x; x++; }
    static void Keep(in int x) { }
}
