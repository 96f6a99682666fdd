"""`Complex`, which is Python's `complex`."""

from unsharp.library.numbers import members
from unsharp.library.numbers.primitives import INTEGERS
from unsharp.model.catalog import LibraryType

_FUNCTIONS = "Sqrt Exp Log Sin Cos Tan Sinh Cosh Tanh Asin Acos Atan"

number = LibraryType(
    "struct System.Numerics.Complex : IEquatable<Complex>, IFormattable",
    "complex",
    default="complex(0)",
)
members.add_formats(number)
number.add("override string ToString()", members.to_string)
for signature, python in {
    "Complex(double real, double imaginary)": "complex({real}, {imaginary})",
    "static explicit operator Complex(decimal value)": "complex(decimal_to_float({value}))",
    "static explicit operator Complex(BigInteger value)": "complex(big_to_float({value}))",
    "static readonly Complex Zero": "complex(0)",
    "static readonly Complex One": "complex(1)",
    "static readonly Complex ImaginaryOne": "complex(0, 1)",
    "static readonly Complex NaN": "complex(math.nan, math.nan)",
    "static readonly Complex Infinity": "complex(math.inf, math.inf)",
    "double Real { get; }": "{self}.real",
    "double Imaginary { get; }": "{self}.imag",
    "double Magnitude { get; }": "abs({self})",
    "double Phase { get; }": "cmath.phase({self})",
    "bool Equals(Complex value)": (
        "{self} == {value} or cmath.isnan({self}) and str({self}) == str({value})"
    ),
    "static double Abs(Complex value)": "abs({value})",
    "static bool IsFinite(Complex value)": "cmath.isfinite({value})",
    "static bool IsInfinity(Complex value)": "cmath.isinf({value})",
    "static bool IsNaN(Complex value)": "cmath.isnan({value}) and not cmath.isinf({value})",
    "static bool operator ==(Complex left, Complex right)": "{left} == {right}",
    "static bool operator !=(Complex left, Complex right)": "{left} != {right}",
    "static Complex FromPolarCoordinates(double magnitude, double phase)": (
        "from_polar({magnitude}, {phase})"
    ),
    "static Complex Pow(Complex value, double power)": "complex_pow({value}, {power})",
    "static Complex Pow(Complex value, Complex power)": "complex_pow({value}, {power})",
    "static Complex Log(Complex value, double baseValue)": (
        "complex_div(complex_log({value}), complex_log({baseValue}))"
    ),
}.items():
    number.add(signature, python)
for type_ in *INTEGERS, "float", "double":
    number.add(f"static implicit operator Complex({type_} value)", "complex({value})")
for name, python in {
    "operator -": "-{value}",
    "operator +": "{value}",
    "operator ++": "{value} + 1",
    "operator --": "{value} - 1",
    "Negate": "-{value}",
    "Conjugate": "{value}.conjugate()",
    "Reciprocal": "complex(1) / {value} if {value} else complex(0)",
    "Log10": "complex_log({value}, 0.43429448190325)",
    **{name: f"complex_{name.lower()}({{value}})" for name in _FUNCTIONS.split()},
}.items():
    number.add(f"static Complex {name}(Complex value)", python)

# For two complex operands, for a real one on the right, and for a real one on the left.
_OPERATIONS = {
    ("Add", "+"): ("{a} + {b}", "plus_real({a}, {b})", "plus_real({b}, {a})"),
    ("Subtract", "-"): ("{a} - {b}", "plus_real({a}, -{b})", "plus_real(-{b}, {a})"),
    ("Multiply", "*"): ("{a} * {b}", "times_real({a}, {b})", "times_real({b}, {a})"),
    ("Divide", "/"): ("complex_div({a}, {b})",) * 3,
}
for (name, operator), forms in _OPERATIONS.items():
    pairs = "Complex a, Complex b", "Complex a, double b", "double a, Complex b"
    for pair, python in zip(pairs, forms, strict=True):
        number.add(f"static Complex {name}({pair})", python)
        number.add(f"static Complex operator {operator}({pair})", python)
