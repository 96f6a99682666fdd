import math

import pytest

from tests.binding.programs import bind_valid, value_of
from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.proofs.ranges.intervals import SIZE

USINGS = "using System; using System.Linq; using System.Collections.Generic;"
ANY = (-(2**31), 2**31 - 1)


def range_of_result(statements, members=""):
    """`n` and `m` may be any `int`, and `x` any `double`."""
    start = "int n = int.Parse(args[0]), m = int.Parse(args[1]); double x = double.Parse(args[2]);"
    main = f"static void Main(string[] args) {{ {start} {statements} }}"
    program = bind_valid(f"{USINGS} class P {{ {main} {members} }}")
    program.is_exact = True
    return program.fact(Ranges).of_real(value_of(program))


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("for (int i = 0; i < 1000; i++) { var result = i; }", (0, 999)),
        ("if (n > 2 && n + 1 < 9) { var result = n; }", (3, 2**31 - 1)),
        ("if (n > 2 && n < 99 && n + 1 < 9) { var result = n; }", (3, 7)),
        ("if (n is 1 or 5) { var result = n; }", (1, 5)),
        ("while (n-- > 0) { var result = n; }", (0, 2**31 - 2)),
        ("for (int d = 2; d * d <= 99; d++) { var result = d; }", (2, 9)),
        ("int s = 0; for (int i = 0; i < 10; i++) s += i; var result = s;", (0, 90)),
        ("int s = 1; for (int i = 0; i < 10; i++) s *= 2; var result = s;", (1, 1024)),
        ("int s = 1; for (int i = 0; i < 40; i++) s *= 2; var result = s;", ANY),
        ("int s = 0; while (n != 0) { s += n % 10; n /= 10; } var result = s;", (-90, 90)),
        ("int s = 0; while (n != 0) { s += 3; n >>= 1; } var result = s;", ANY),
        ("int s = 0; while (n != m) { s++; n ^= m; } var result = s;", SIZE),
        ("int s = m; while (n != m) { s++; n ^= m; } var result = s;", ANY),
        ("int s = 0; while (n != m) { s += 2; n ^= m; } var result = s;", ANY),
        ("if (m >= 0 && n > m) { var result = n - m; }", (1, 2**31 - 1)),
        ("if (n > m) { var result = n - m; }", ANY),
        ("var a = new List<int> { 1, 2 }; var result = a.Count;", (2, 2)),
        ("var a = new List<int> { 1, 2 }; var b = a; b.RemoveAt(0); var result = a.Count;", (1, 2)),
        ("var a = new int[3]; a[n] = 7; var result = a[m];", (0, 7)),
        ("var a = new int[3]; _ = a[n]; var result = n;", (0, 2)),
        ("int k = 1; Action f = () => k = 9; f(); var result = k;", (1, 9)),
        ("int k = 1; try { k = 2; _ = args[n]; k = 3; } catch { var result = k; }", (1, 3)),
        ("if (x > 0 && x < 1) { var result = (int)(x * 10); }", (0, 9)),
        ("if (!(x < 1) && !(x > 5)) { var result = x; }", (1.0, math.inf)),
        ("var result = (int)Math.Sqrt(n);", (0, 46340)),
    ],
)
def test_the_range_of_a_value(statements, expected):
    assert range_of_result(statements) == expected


def test_arguments_and_fields_come_from_all_their_uses():
    members = "static int seen = 2; static int Next(int a) { seen = a; return seen + 1; }"
    assert range_of_result("Next(7); var result = Next(-3);", members) == (-2, 8)
