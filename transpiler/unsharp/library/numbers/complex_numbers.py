"""`Complex`, which is Python's `complex`."""

from unsharp.model.catalog import LibraryType

number = LibraryType(
    "struct System.Numerics.Complex : IEquatable<Complex>", "complex", default="complex(0)"
)
number.add("Complex(double real, double imaginary)", "complex({real}, {imaginary})")
number.add("static implicit operator Complex(double value)", "complex({value})")
number.add("static readonly Complex Zero", "complex(0)")
number.add("static readonly Complex One", "complex(1)")
number.add("static readonly Complex ImaginaryOne", "complex(0, 1)")
number.add("double Real { get; }", "{self}.real")
number.add("double Imaginary { get; }", "{self}.imag")
number.add("double Magnitude { get; }", "abs({self})")
number.add("double Phase { get; }", "cmath.phase({self})")
number.add("static double Abs(Complex value)", "abs({value})")
number.add("static Complex Conjugate(Complex value)", "{value}.conjugate()")
number.add("static Complex operator -(Complex value)", "-{value}")
number.add("static Complex Negate(Complex value)", "-{value}")
number.add("static Complex Reciprocal(Complex value)", "{value} and 1 / {value}")
number.add(
    "string ToString(string? format)",
    '"<" + format_number({self}.real, {format}) + "; "'
    ' + format_number({self}.imag, {format}) + ">"',
)
number.add("static Complex Pow(Complex value, double power)", "{value} ** {power}")
number.add(
    "static Complex FromPolarCoordinates(double magnitude, double phase)",
    "cmath.rect({magnitude}, {phase})",
)
number.add(
    "override string ToString()",
    '"<" + format_double({self}.real) + "; " + format_double({self}.imag) + ">"',
)
for name in "Sqrt", "Exp", "Log", "Sin", "Cos":
    number.add(f"static Complex {name}(Complex value)", f"cmath.{name.lower()}({{value}})")
for name, operator in {"Add": "+", "Subtract": "-", "Multiply": "*", "Divide": "/"}.items():
    number.add(
        f"static Complex {name}(Complex left, Complex right)", f"{{left}} {operator} {{right}}"
    )
for operator in "+", "-", "*", "/", "==", "!=":
    result = "bool" if "=" in operator else "Complex"
    number.add(
        f"static {result} operator {operator}(Complex left, Complex right)",
        f"{{left}} {operator} {{right}}",
    )
