class Cases
{
    ref int Local() { int x = 1; return ref x; }
    ref int Parameter(int x) { return ref x; }
    ref int Passed(ref int x) { return ref x; }
    void Wider(int x) { ref long wide = ref x; }
    void ReadOnly(int x, int y) { ref readonly int view = ref x; view = ref y; }
    void Written(int x) { ref readonly int view = ref x; view = 1; }
}
