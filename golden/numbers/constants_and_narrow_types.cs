using System;

class P
{
    const int K = 1 << 10, Neg = -7 / 2, R = -7 % 3;
    const long Big = 1L << 40;
    const double Third = 1.0 / 3;
    const float F = 1f / 3;
    const char C = (char)('a' + 2);
    const uint U = ~0u;
    const decimal M = 1.10m * 2;
    const byte Bm = (byte)(K / 8);
    const int W = unchecked(int.MaxValue + 1);
    const double Dk = K;
    const bool T = K > 3 && !(C == 'b');
    static void Main()
    {
        Console.WriteLine($"{K} {Neg} {R} {Big} {Third} {F} {C} {U} {M} {Bm} {W} {Dk} {T} {-2147483648} {0xFFFFFFFF} {-0x10} {0b11} {1e3} {.5} {5d} {1e-3f} {-9223372036854775808} {(int)3.9} {(int)-3.9m} {(char)65} {unchecked((byte)300)} {-(-5)} {-(-2.5)} {1_0.0_1}");
        int x = 5;
        switch (x)
        {
            case K / 200:
                Console.WriteLine("five");
                break;
            case Neg:
            case 'a':
                break;
        }

        uint u = 1;
        Console.WriteLine($"{-u} {u - 2} {u - 2L} {~u} {u << 31 >> 31} {(int)(u - 2)} {u > -1} {(ulong)-x} {x >> 33} {1 << -1} {-8 >>> 28} {(sbyte)200u.GetHashCode()}");
        char c = 'a';
        c++;
        c += (char)2;
        c -= '\u0001';
        Console.WriteLine($"{c} {+c} {c + c} {(char)(c ^ 32)} {c * 1.5} {(byte)c} {"" + c + 1} {c + 1 + ""}");
        byte b = 250;
        b += 10;
        b *= 100;
        b >>= 1;
        b = (byte)~b;
        sbyte sb = -128;
        sb--;
        short sh = -1;
        sh >>>= 1;
        ushort us = 0;
        us--;
        Console.WriteLine($"{b} {sb} {sh} {us}");
        float f = 16777216;
        f++;
        double d = 0.1f;
        long l = 123456789012345678;
        float g = l;
        Console.WriteLine($"{f} {d} {g} {(long)(double)l} {l == (double)l} {f / 3} {5 % -3.5} {(float)1e40} {(decimal)1.1f}");
        Console.WriteLine(true & false | true ^ true);
        Console.WriteLine(x > 3 == true != false);
        Console.WriteLine(!(x > 3) == false);
        nint n = 5;
        Console.WriteLine(n * 2);
    }
}
