# /// script
# dependencies = ["regex"]
# ///

from collections.abc import Callable
from io import StringIO

from unsharp_support import (
    ArgumentError,
    ArgumentOutOfRangeError,
    FullPattern,
    checked_argument,
    checked_count,
    checked_index,
    checked_old_value,
    checked_receiver,
    error_message,
    overwrite,
    parameter_name,
    range_before,
    remove_text,
    substring,
)


# Slices never throw in Python, so these calls keep their checks.
def attempt(action: Callable[[], str]) -> None:
    try:
        print(action())
    except ArgumentOutOfRangeError as error:
        print(f"range: {error}")
    except ArgumentError as error:
        print(f"argument: {error}")
    except IndexError as error:
        print(f"index: {error_message(error)}")


word = "abc"
before = -1
attempt(lambda: word[3:] + word[1:3])
attempt(lambda: substring(word, 4))
attempt(lambda: substring(word, before))
attempt(lambda: substring(word, 2, 2))
attempt(lambda: word[:1] + (word[:1] + word[2:]))
attempt(lambda: remove_text(word, 4))
attempt(lambda: remove_text(word, 1, 5))
attempt(lambda: word[: checked_count(5, "startIndex", len(word))] + "x" + word[5:])
attempt(lambda: word.rjust(checked_count(before, "totalWidth")))
attempt(lambda: "x" * checked_count(before, "count"))
attempt(lambda: word.replace(checked_old_value(word[3:]), "x"))
attempt(lambda: word[checked_index(before)])

missing: str | None = None
attempt(lambda: str(checked_argument(missing, "value") in word))

builder = StringIO()


def action() -> str:
    builder.write("x" * checked_count(before, "repeatCount"))
    return builder.getvalue()


attempt(action)


def action_func() -> str:
    value = before
    size = checked_count(value, "value")
    overwrite(builder, builder.getvalue()[:size].ljust(size, "\x00"))
    return str(value)


attempt(action_func)

try:
    print(word.rfind("a", *range_before(word, 3)))
except ArgumentOutOfRangeError as error:
    print(parameter_name(error) or "")
try:
    FullPattern(f"{word}(").search(word).success
except ArgumentError:
    print("not a pattern")
try:
    print(word == missing)
    print(checked_receiver(missing) == word)
except (AttributeError, TypeError) as error:
    print(error_message(error))
