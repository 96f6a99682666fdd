import cmath

from unsharp_support import format_double, format_number


def show(z: complex) -> None:
    print(f"{format_number(z.real, 'F4')} {format_number(z.imag, 'F4')}")


point = complex(3.0, 4.0)
print(
    f"{'<' + format_double(point.real) + '; ' + format_double(point.imag) + '>'} "
    f"{'<' + format_double(point.real) + '; ' + format_double(point.imag) + '>'} "
    f"{format_double(abs(point))} {format_number(cmath.phase(point), 'F4')} "
    f"{format_double(abs(point))}"
)
print(f"{point == complex(1)} {point != complex(0)}")
show(point + complex(1.0))
show(point - complex(0, 1))
show(-point * point.conjugate() / point)
show(point + (point - complex(1.0)))
show(point * complex(2.0) / complex(4.0))
show(point**2.0)
show(cmath.rect(2.0, 1.0))
show(cmath.sqrt(point))
show(cmath.exp(point))
show(cmath.log(point))
show(cmath.sin(point))
show(cmath.cos(point))
