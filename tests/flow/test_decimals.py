import pytest

import unsharp

PLAIN = [
    "decimal t = 0; foreach (var a in args) t += 1.5m * a.Length; Console.Write(t);",
    'decimal t = 10; Console.Write($"{t / (args.Length + 1):F2}");',
    "decimal t = 10; Console.Write(Math.Round(t / 3, 2) + t / 8);",
]
WIDE = [
    "decimal t = 10; Console.Write(t / 3);",
    "decimal t = 10; Console.Write(Math.Round(t / 3 * 3, 2));",
    "decimal t = 120; Console.Write(Math.Round(t / 1.2m, 2));",
    "decimal t = 1; foreach (var a in args) t += t; Console.Write(t);",
    "decimal t = 1; foreach (var a in args) t *= 1.05m; Console.Write(t);",
    "decimal t = -1; Console.Write(t * args.Length);",
    "decimal t = 0.0001m; Console.Write(t * t);",
    "Console.Write(decimal.Parse(args[0]) + 1);",
    "decimal t = 10; Console.Write(new R(t / 3)); record R(decimal X);",
    "try { Console.Write(Math.Round(0m / args.Length)); } catch (DivideByZeroException) { }",
]


@pytest.mark.parametrize("source", PLAIN + WIDE)
def test_a_plain_decimal_is_used_where_it_is_enough(source):
    assert ("Decimal96" in unsharp.convert(source)) == (source in WIDE)
