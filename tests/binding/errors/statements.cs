using System.Collections;

class Statements
{
    int field;

    void Locals(int parameter)
    {
        int twice = 1;
        int twice = 2; // CS0128
        { int later = 1; } // CS0136
        int later = 2;
        int parameter = 3; // CS0136
        if (twice > 0) { int twice = 3; } // CS0136
        early = 1; // CS0841
        int early;
        field = 1; // CS0844
        int field;
        var nothing; // CS0818
        var one = 1, two = 2; // CS0819
        var braces = { 1, 2 }; // CS0820
        var empty = null; // CS0815
        var function = x => x; // CS8917
        const var inferred = 1; // CS0822
        const int computed = later + 1; // CS0133
        const object boxed = 1; // CS0134
        const int itself = itself + 1; // CS0110
        var[] several = null; // CS0825
        Math instance; // CS0723
        later other; // CS0118
        later + 1; // CS0201
        for (int i = 0; i < 3; i++) { }
        later = i; // CS0103
    }

    ref int References(int value, ref int reference)
    {
        int local = 0;
        long wide = 0;
        ref int unset; // CS8174
        ref int fromValue = local; // CS8172
        int fromReference = ref local; // CS8171
        ref int otherType = ref wide; // CS8173
        ref int alias = ref local;
        Action capture = () => alias++; // CS8175
        Action captureParameter = () => reference++; // CS1628
        static int Isolated() => local; // CS8421
        static int Selfless() => field; // CS8422
        Func<int> isolated = static () => local; // CS8820
        if (value == 0) return ref local; // CS8168
        if (value == 1) return ref value; // CS8166
        return reference; // CS8150
    }

    int Returns(int[] items)
    {
        void Nothing() { return 1; } // CS0127
        async Task Plain() { return 1; } // CS1997
        if (items == null) return; // CS0126
        return ref items[0]; // CS8149
    }

    void Jumps(int n)
    {
        if (n == 0) break; // CS0139
        if (n == 1) continue; // CS0139
        if (n == 2) goto inner; // CS0159
        if (n == 3) goto case 1; // CS0153
        { inner: ; }
        again: ;
        again: ; // CS0140
        { again: ; } // CS0158
        while (n > 0)
        {
            try { }
            finally
            {
                if (n == 1) break; // CS0157
                if (n == 2) goto again; // CS0157
                if (n == 3) return; // CS0157
                while (true) break;
            }
        }
    }

    void JumpsOverResources(int n)
    {
        before:
        if (n == 0) goto after; // CS8648
        using var reader = new StringReader("");
        if (n == 1) goto before; // CS8649
        after:
        switch (n) { case 1: using var other = new StringReader(""); break; } // CS8647
        Action leave = () => { goto after; }; // CS0159
        while (n > 0) { Action stop = () => { break; }; } // CS1632
    }

    void Switches(int n, object item)
    {
        switch (n)
        {
            case 1: if (n > 0) goto case 9; else break; // CS0159 (CS0163)
            case 2 - 1: break; // CS0152
            case "two": break; // CS0029
            case n: break; // CS9135
        }
        switch (item)
        {
            case Exception: break;
            case FormatException: break; // CS8120
            default: break;
            default: break; // CS0152
        }
        switch (Console.WriteLine()) { } // CS8119
        n = n switch { > 1 => 1, > 5 => 2, _ => 0 }; // CS8510
    }

    void Loops(int[] items, List<Pair> pairs)
    {
        foreach (int item in items) item++; // CS1656
        foreach (int item in items) Change(ref item); // CS1657
        foreach (Pair pair in pairs) pair.First = 1; // CS1654
        foreach (string text in items) { } // CS0030
        foreach (var digit in 5) { } // CS1579
        foreach (var item in null) { } // CS0186
        foreach (var item in new Both()) { } // CS1640
        foreach (var item in new Stuck()) { } // CS0117 CS0202
    }

    void Guards(int n)
    {
        try { } catch { } catch (Exception) { } // CS1017
        try { } catch (string) { } // CS0155
        try { } catch (Exception) { } catch (FormatException) { } // CS0160
        try { } catch { try { } finally { throw; } } // CS0724
        if (n == 0) throw; // CS0156
        if (n == 1) throw "text"; // CS0029
        lock (n) { } // CS0185
        using (var text = "") { } // CS1674
        using (StringReader unset) { } // CS0210
        using (var reader = new StringReader("")) reader = null; // CS1656
    }

    IEnumerable<int> Iterator(ref int n) // CS1623
    {
        try { yield return 1; } catch { } // CS1626
        try { } catch { yield return 2; } // CS1631
        try { } finally { yield break; } // CS1625
        Action inner = () => { yield break; }; // CS1621
        return null; // CS1622
    }

    int NotAnIterator() { yield return 1; } // CS1624

    async Task Awaits(object gate, List<int> items)
    {
        lock (gate) await Task.Delay(1); // CS1996
        await Console.WriteLine(); // CS4008
        await 5; // CS1061
        await foreach (int item in items) { } // CS8415
        await using (new Stuck()) { } // CS8410
        Action plain = () => await Task.Delay(1); // CS4034
        void Void() => await Task.Delay(1); // CS4033
        int Value() => await Task.FromResult(1); // CS4032
        async int Number() => 1; // CS1983
        async Task Changing(ref int n) { } // CS1988
    }

    static void Change(ref int n) { }
    static void Main() { }
}

struct Pair { public int First; }

class Stuck { public Stuck GetEnumerator() => this; }

class Both : IEnumerable<int>, IEnumerable<char>
{
    IEnumerator<int> IEnumerable<int>.GetEnumerator() => null;
    IEnumerator<char> IEnumerable<char>.GetEnumerator() => null;
    IEnumerator IEnumerable.GetEnumerator() => null;
}
