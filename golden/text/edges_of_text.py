# Negative zeros, the names of library flags, and arguments that .NET refuses.

from io import StringIO

from unsharp_support import (
    WHITE_SPACE,
    ArgumentError,
    NumberStyles,
    StringSplitOptions,
    checked_old_value,
    complex_pow,
    equals,
    floor_double,
    format_complex,
    format_double,
    overwrite,
    split_text,
    times_real,
    to_text,
)


class Agreeable:
    def __eq__(self, other: object) -> bool:
        return True

    def __hash__(self) -> int:
        return 0


print(
    f"{format_double(floor_double(-0.0))} "
    f"{format_complex(complex_pow(complex(1.5, -2.0), 3.0))} "
    f"{format_complex(times_real(-complex(0.0, 1.0), 2.0))}"
)
print(f"{StringSplitOptions.TRIM_ENTRIES} {NumberStyles(-1)} {NumberStyles(-1) < 0}")
print(
    "["
    + str(len("\x1c a\x1f".strip(WHITE_SPACE)))
    + "] "
    + str("\x1c" in WHITE_SPACE)
    + " "
    + str(len(split_text("a\x1cb c", None)))
)
obj = Agreeable()
print(f"{isinstance(obj, str) and obj == 'a'} {equals('a', Agreeable())}")
pair = (1, [2])
print(to_text(pair, {list: "System.Int32[]"}))
try:
    builder = overwrite(StringIO(), "a")
    overwrite(builder, builder.getvalue().replace(checked_old_value(""), "b"))
except ArgumentError as error:
    print(error)
