using System;
using System.Collections;

static void Show(BitArray bits)
{
    foreach (bool bit in bits)
        Console.Write(bit ? '1' : '0');
    Console.WriteLine($" {bits.Length} {bits.Count}");
}

var bits = new BitArray(8);
bits[1] = true;
bits.Set(2, bits.Get(1));
var mask = new BitArray(new byte[] { 0b1010 });
Show(new BitArray(bits).And(mask));
Show(bits.Or(mask).Xor(new BitArray(8, true)));
Show(bits.Not());
bits.SetAll(false);
Show(bits);
Show(new BitArray(new[] { true, false }));
Show(new BitArray(new[] { -2 }));
