class Cases
{
    void Past() { goto End; using var reader = new StringReader(""); End: ; }
    void Back() { Again: ; using var reader = new StringReader(""); goto Again; }
    void Within() { using var reader = new StringReader(""); Again: ; goto Again; }
    void Section(int n) { switch (n) { case 1: using var reader = new StringReader(""); break; } }
    void NoCase(int n) { switch (n) { case 1: goto case 2; } }
    int NoLabel() { goto Nowhere; }
    int Inward(int n) { goto Inner; if (n > 0) { Inner: return 1; } return 0; }
    void Lambda() { while (true) { Action leave = () => { break; }; } }
}
