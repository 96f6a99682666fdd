import cmath

from unsharp_support import (
    complex_cos,
    complex_div,
    complex_exp,
    complex_log,
    complex_pow,
    complex_sin,
    complex_sqrt,
    format_complex,
    format_double,
    format_fixed,
    from_polar,
    plus_real,
    times_real,
)


def show(z: complex) -> None:
    print(f"{format_fixed(z.real, '.4f')} {format_fixed(z.imag, '.4f')}")


point = complex(3.0, 4.0)
print(
    f"{format_complex(point)} {format_complex(point)} {format_double(abs(point))} "
    f"{format_fixed(cmath.phase(point), '.4f')} {format_double(abs(point))}"
)
print(f"{point == complex(1)} {point != complex(0)}")
show(plus_real(point, 1.0))
show(point - complex(0, 1))
show(complex_div(-point * point.conjugate(), point))
show(point + plus_real(point, -1.0))
show(complex_div(times_real(point, 2.0), 4.0))
show(complex_pow(point, 2.0))
show(from_polar(2.0, 1.0))
show(complex_sqrt(point))
show(complex_exp(point))
show(complex_log(point))
show(complex_sin(point))
show(complex_cos(point))
