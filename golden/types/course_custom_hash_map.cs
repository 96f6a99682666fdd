using System;
using System.Collections;
using System.Collections.Generic;

// Assignment 4: a hash table with open addressing
public class ProbingMap<TKey, TValue> : IReadOnlyCollection<KeyValuePair<TKey, TValue>>
{
    private enum State { Empty, Used, Deleted }
    private struct Slot { public TKey Key; public TValue Value; public State State; }

    private Slot[] slots = new Slot[4];
    private readonly IEqualityComparer<TKey> comparer;
    private int touched;
    public int Count { get; private set; }
    public int Probes { get; private set; }

    public ProbingMap(IEqualityComparer<TKey> comparer) { this.comparer = comparer; }

    private int Find(TKey key)
    {
        int i = (comparer.GetHashCode(key) & 0x7FFFFFFF) % slots.Length;
        while (slots[i].State != State.Empty && !(slots[i].State == State.Used && comparer.Equals(slots[i].Key, key)))
        {
            i = (i + 1) % slots.Length;
            Probes++;
        }
        return i;
    }

    public TValue this[TKey key]
    {
        get { return slots[Find(key)].Value; }
        set
        {
            if (touched * 2 >= slots.Length) Grow();
            int i = Find(key);
            if (slots[i].State == State.Empty) { Count++; touched++; slots[i].Key = key; }
            slots[i].Value = value;
            slots[i].State = State.Used;
        }
    }

    public void Remove(TKey key)
    {
        int i = Find(key);
        if (slots[i].State != State.Used) throw new KeyNotFoundException($"No key {key}");
        slots[i] = default(Slot);
        slots[i].State = State.Deleted;
        Count--;
    }

    private void Grow()
    {
        Slot[] old = slots;
        slots = new Slot[old.Length * 2 + 1];
        Count = touched = 0;
        foreach (Slot s in old) if (s.State == State.Used) this[s.Key] = s.Value;
        Console.WriteLine("grew to " + slots.Length);
    }

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator()
    {
        foreach (Slot s in slots)
            if (s.State == State.Used) yield return new KeyValuePair<TKey, TValue>(s.Key, s.Value);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

class Fnv : EqualityComparer<string>
{
    public override bool Equals(string a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);
    public override int GetHashCode(string s)
    {
        unchecked
        {
            int h = (int)2166136261;
            foreach (char c in s.ToLower()) h = (h ^ c) * 16777619;
            return h;
        }
    }
}

class Program
{
    static void Main()
    {
        var map = new ProbingMap<string, int>(new Fnv());
        foreach (var w in "Red fox red hen blue Fox green hen RED owl grey owl".Split()) map[w]++;
        map.Remove("BLUE");
        foreach (var pair in map) Console.WriteLine(pair);
        try { map.Remove("blue"); } catch (KeyNotFoundException e) { Console.WriteLine(e.Message); }
        Console.WriteLine($"{map.Count} keys, {map.Probes} extra probes, cat = {map["cat"]}");
    }
}
