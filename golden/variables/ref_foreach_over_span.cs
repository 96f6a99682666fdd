using System;
using System.Collections.Generic;

struct Enemy { public int Health; public bool Down; }

class Program
{
    static ref Enemy Weakest(Span<Enemy> all)
    {
        ref Enemy best = ref all[0];
        foreach (ref Enemy e in all)
            if (e.Health < best.Health) best = ref e;
        return ref best;
    }

    static void Main()
    {
        var wave = new Enemy[4];
        int health = 50;
        foreach (ref var e in wave.AsSpan()) e.Health = health -= 7;
        Weakest(wave.AsSpan(0, 3)).Health = 1;
        Enemy copy = Weakest(wave);
        copy.Health = 99;
        ref Enemy target = ref Weakest(wave);
        target.Down = true;
        foreach (var e in wave) Console.WriteLine($"{e.Health} {e.Down}");
    }
}
