"""Functions of complex numbers that give NaN, infinities and signed zeros where .NET does."""

import math

from unsharp_support.floating import divide, ieee, ieee_log, ieee_pow

__all__ = [
    "complex_acos",
    "complex_asin",
    "complex_atan",
    "complex_cos",
    "complex_cosh",
    "complex_div",
    "complex_exp",
    "complex_log",
    "complex_pow",
    "complex_sin",
    "complex_sinh",
    "complex_sqrt",
    "complex_tan",
    "complex_tanh",
    "from_polar",
    "plus_real",
    "times_real",
]


def plus_real(z: complex, real: float) -> complex:
    """Unlike `+`, it keeps the sign of an imaginary part that is zero."""
    return complex(z.real + real, z.imag)


def times_real(z: complex, factor: float) -> complex:
    """Unlike `*`, it keeps the signs of zeros. An infinite part makes the other one NaN."""
    real = z.real * factor if math.isfinite(z.imag) else math.nan
    return complex(real, z.imag * factor if math.isfinite(z.real) else math.nan)


def complex_div(z: complex | float, divisor: complex | float) -> complex:
    if not divisor:
        return complex(math.nan, math.nan)
    if isinstance(divisor, complex) and not isinstance(z, complex):
        is_flat = abs(divisor.imag) < abs(divisor.real)
        large, small = (divisor.real, divisor.imag)[:: 1 if is_flat else -1]
        size = large + small * (ratio := small / large)
        real, imaginary = (z, -z * ratio) if is_flat else (z * ratio, -z)
        return complex(real / size, imaginary / size)
    if isinstance(divisor, complex):
        return z / divisor
    return complex(z.real / divisor, z.imag / divisor)


def from_polar(size: float, angle: float) -> complex:
    return complex(size * ieee(math.cos, angle), size * ieee(math.sin, angle))


def complex_exp(z: complex) -> complex:
    return from_polar(ieee(math.exp, z.real), z.imag)


def complex_log(z: complex, factor: float = 1) -> complex:
    size, angle = math.hypot(z.real, z.imag), math.atan2(z.imag, z.real)
    return complex(factor * ieee_log(size), factor * angle)


def complex_pow(z: complex, power: complex) -> complex:
    if not power or not z:
        return complex(not power)
    size, angle = math.hypot(z.real, z.imag), math.atan2(z.imag, z.real)
    scale = ieee_pow(size, power.real) * ieee(math.exp, -power.imag * angle)
    return from_polar(scale, power.real * angle + power.imag * ieee_log(size))


def complex_sqrt(z: complex) -> complex:
    if z.imag == 0:
        return complex(0, math.sqrt(-z.real)) if z.real < 0 else complex(z.real**0.5)
    if math.isinf(z.imag) and not math.isnan(z.real):
        return complex(math.inf, z.imag)
    if 7e307 < max(abs(z.real), abs(z.imag)) < math.inf:
        return times_real(complex_sqrt(times_real(z, 0.25)), 2)
    larger = math.sqrt((math.hypot(z.real, z.imag) + abs(z.real)) * 0.5)
    if z.real >= 0:
        return complex(larger, z.imag / (2 * larger))
    return complex(abs(z.imag) / (2 * larger), math.copysign(larger, z.imag))


def _times_i(z: complex, sign: int = 1) -> complex:
    return complex(-sign * z.imag, sign * z.real)


def complex_sin(z: complex) -> complex:
    sin, cos = ieee(math.sin, z.real), ieee(math.cos, z.real)
    return complex(sin * ieee(math.cosh, z.imag), cos * ieee(math.sinh, z.imag))


def complex_cos(z: complex) -> complex:
    sin, cos = ieee(math.sin, z.real), ieee(math.cos, z.real)
    return complex(cos * ieee(math.cosh, z.imag), -sin * ieee(math.sinh, z.imag))


def complex_tan(z: complex) -> complex:
    sin, cos = ieee(math.sin, 2 * z.real), ieee(math.cos, 2 * z.real)
    cosh = ieee(math.cosh, 2 * z.imag)
    if abs(z.imag) <= 4:
        return complex(divide(sin, cos + cosh), divide(math.sinh(2 * z.imag), cos + cosh))
    return complex(sin / cosh / (1 + cos / cosh), math.tanh(2 * z.imag) / (1 + cos / cosh))


def complex_sinh(z: complex) -> complex:
    return _times_i(complex_sin(_times_i(z)), -1)


def complex_cosh(z: complex) -> complex:
    return complex_cos(_times_i(z))


def complex_tanh(z: complex) -> complex:
    return _times_i(complex_tan(_times_i(z)), -1)


def _inverse_parts(x: float, y: float) -> tuple[float, float, float]:
    """By Hull, Fairgrieve and Tang: the sine, the tangent or else -1, and the imaginary part."""
    if max(x, y) > 6.7e153:
        big, small = max(x, y), min(x, y)
        return -1, divide(x, y), math.log(2) + math.log(big) + math.log1p((small / big) ** 2) / 2
    far, near = math.hypot(x + 1, y), math.hypot(x - 1, y)
    mean, rise = (far + near) * 0.5, y * y / (far + (x + 1))
    gap = rise + (near + (1 - x)) if x <= 1 else rise + y * y / (near + (x - 1))
    tangent = divide(x, math.sqrt((mean + x) * gap * 0.5)) if x / mean > 0.75 else -1
    if not mean < 1.5:
        return x / mean, tangent, ieee_log(mean + ieee(math.sqrt, (mean - 1) * (mean + 1)))
    excess = (rise + (y * y / (near + (1 - x)) if x < 1 else near + (x - 1))) * 0.5
    return x / mean, tangent, math.log1p(excess + math.sqrt(excess * (mean + 1)))


def complex_asin(z: complex) -> complex:
    sine, tangent, height = _inverse_parts(abs(z.real), abs(z.imag))
    angle = ieee(math.asin, sine) if tangent < 0 else math.atan(tangent)
    return complex(-angle if z.real < 0 else angle, -height if z.imag < 0 else height)


def complex_acos(z: complex) -> complex:
    sine, tangent, height = _inverse_parts(abs(z.real), abs(z.imag))
    angle = ieee(math.acos, sine) if tangent < 0 else math.atan(divide(1, tangent))
    return complex(math.pi - angle if z.real < 0 else angle, -height if z.imag > 0 else height)


def complex_atan(z: complex) -> complex:
    return complex(0, 0.5) * (complex_log(complex(1) - 1j * z) - complex_log(complex(1) + 1j * z))
