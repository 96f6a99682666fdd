"""The built-in numeric types and `bool`: their headers and their constants."""

from unsharp.model import types
from unsharp.model.catalog import LibraryType
from unsharp.model.types import NamedType

SIGNED = [types.SBYTE, types.SHORT, types.INT, types.LONG]
UNSIGNED = [types.BYTE, types.USHORT, types.UINT, types.ULONG]
INTEGERS = [*SIGNED, *UNSIGNED]
REALS = [types.FLOAT, types.DOUBLE]
NUMBERS = [*INTEGERS, *REALS, types.DECIMAL]

_LIMIT_NAMES = {
    -(2**31): "INT32_MIN",
    2**31 - 1: "INT32_MAX",
    2**32 - 1: "UINT32_MAX",
    -(2**63): "INT64_MIN",
    2**63 - 1: "INT64_MAX",
    2**64 - 1: "UINT64_MAX",
}


def _declare(type_: NamedType, python: str, default: str, *interfaces: str) -> LibraryType:
    bases = ["IComparable", f"IComparable<{type_}>", f"IEquatable<{type_}>", "IConvertible"]
    header = f"struct {type_.definition.full_name} : {', '.join([*bases, *interfaces])}"
    return LibraryType(header, python, default=default)


def _number(type_: NamedType) -> LibraryType:
    if type_ in INTEGERS:
        return _declare(type_, "int", "0", "IFormattable", f"IBinaryInteger<{type_}>")
    python, zero = ("float", "0.0") if type_ in REALS else ("Decimal", "Decimal(0)")
    return _declare(type_, python, zero, "IFormattable", f"INumber<{type_}>")


TABLE_OF = {type_: _number(type_) for type_ in NUMBERS}
TABLE_OF[types.BOOL] = _declare(types.BOOL, "bool", "False")
TABLES = list(TABLE_OF.values())

for type_ in INTEGERS:
    for name, limit in zip(("MinValue", "MaxValue"), types.INTEGER_LIMITS[type_], strict=True):
        TABLE_OF[type_].add(f"const {type_} {name} = {limit}", _LIMIT_NAMES.get(limit, str(limit)))

for type_ in REALS:
    TABLE_OF[type_].add(f"const {type_} NaN = NaN", "math.nan")
    TABLE_OF[type_].add(f"const {type_} PositiveInfinity = Infinity", "math.inf")
    TABLE_OF[type_].add(f"const {type_} NegativeInfinity = -1.0/0.0", "-math.inf")

double = TABLE_OF[types.DOUBLE]
double.add("const double MaxValue = 1.7976931348623157e308", "sys.float_info.max")
double.add("const double MinValue = -1.7976931348623157e308", "-sys.float_info.max")
double.add("const double Tau = 6.283185307179586", "math.tau")
double.add("const double Epsilon = 5e-324", "math.ulp(0.0)")
double.add("const double Pi = 3.141592653589793", "math.pi")
double.add("const double E = 2.718281828459045", "math.e")

single = TABLE_OF[types.FLOAT]
single.add("const float MaxValue = 3.4028234663852886e38", "FLOAT32_MAX")
single.add("const float MinValue = -3.4028234663852886e38", "-FLOAT32_MAX")
single.add("const float Pi = 3.141592653589793", "float32(math.pi)")
single.add("const float Epsilon = 1e-45", "float32(1e-45)")

decimal = TABLE_OF[types.DECIMAL]
decimal.add(f"const decimal MaxValue = {2**96 - 1}", "DECIMAL_MAX")
decimal.add(f"const decimal MinValue = {1 - 2**96}", "-DECIMAL_MAX")

boolean = TABLE_OF[types.BOOL]
boolean.add("static readonly string TrueString", '"True"')
boolean.add("static readonly string FalseString", '"False"')
