import math
import sys

from unsharp_support import (
    divide,
    floor_double,
    format_double,
    format_number,
    ieee,
    ieee_pow,
    parse_double,
    round_to_int,
)

for line in sys.stdin:
    line = line.rstrip("\r\n")
    t = line.split(" ")
    a, b = parse_double(t[0]), parse_double(t[2])
    match t[1]:
        case "+":
            r = a + b
        case "*":
            r = a * b
        case "%":
            r = ieee(math.fmod, a, b)
        case "^":
            r = ieee_pow(a, b)
        case _:
            r = divide(a, b)
    print(
        f"{format_double(r)} {format_double(round(r, 0))} "
        f"{format_double(math.modf(r)[1])} {format_double(floor_double(r))} "
        f"{format_number(r, 'E2')} {format_number(r, 'G4')} {round_to_int(r, 'Int64')}"
    )

# A part of a list has no comma left.
cells = ["1.5", "2"]
print(format_double(parse_double(cells[0])))
