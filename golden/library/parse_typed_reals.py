import math
import sys
from decimal import ROUND_DOWN

from unsharp_support import format_double, format_number, round_double

for line in sys.stdin:
    line = line.rstrip("\r\n")
    t = line.split(" ")
    a = float(t[0].replace(",", ""))
    b = float(t[2].replace(",", ""))
    match t[1]:
        case "+":
            r = a + b
        case "*":
            r = a * b
        case "%":
            r = math.fmod(a, b)
        case "^":
            r = math.pow(a, b)
        case _:
            r = a / b
    print(
        f"{format_double(r)} {format_double(round(r, 0))} "
        f"{format_double(round_double(r, 0, ROUND_DOWN))} "
        f"{format_double(float(math.floor(r)))} {format_number(r, 'E2')} "
        f"{format_number(r, 'G4')} {round(r)}"
    )

# A part of a list has no comma left.
cells = ["1.5", "2"]
print(format_double(float(cells[0])))
