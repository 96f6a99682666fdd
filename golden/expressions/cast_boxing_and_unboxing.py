from collections.abc import Callable
from typing import Any, cast

from unsharp_support import (
    Int64,
    checked_cast,
    compare_objects,
    error_class,
    plain_text,
    require_value,
    type_name,
    unbox,
)


def try_(label: str, convert: Callable[[], object]) -> None:
    try:
        print(f"{label}: [{plain_text(convert())}]")
    except Exception as e:
        print(f"{label}: {type_name(error_class(e))}")


count = 12
boxed = count
count += 1
real, flag = 2.5, True
nothing: object = None
missing: int | None = None

try_("same type", lambda: cast(int, boxed))
try_("int as double", lambda: unbox(boxed, float))
try_("two steps", lambda: cast(int, boxed) / 8)
try_("int as long", lambda: Int64(unbox(boxed, Int64)))
try_("double as int", lambda: unbox(real, int))
try_("bool as int", lambda: unbox(flag, int))
try_("int as string", lambda: checked_cast(boxed, str))
try_("to nullable", lambda: cast(int | None, boxed))
try_("null to nullable", lambda: cast(int | None, nothing))
try_("null to int", lambda: unbox(nothing, int))
try_("empty nullable", lambda: require_value(missing))
try_("interface", lambda: compare_objects(cast(Any, boxed), 20))
