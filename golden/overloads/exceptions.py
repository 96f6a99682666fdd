# The exceptions of cultures, zones, encodings and patterns, as a program makes them.

import io
import sys

from unsharp_support import (
    CultureNotFoundError,
    DecoderFallbackError,
    EncoderFallbackError,
    RegexTimeoutError,
    TimeZoneNotFoundError,
    caused_by,
    error_class,
    error_message,
    type_name,
)


def show(*errors: Exception) -> None:
    for error in errors:
        print(
            f"{type_name(error_class(error))}: {error_message(error)} "
            f"{(error_message(error.__cause__) or '') if error.__cause__ is not None else ''}"
        )


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

cause = Exception("cause")
show(
    CultureNotFoundError("Culture is not supported."),
    CultureNotFoundError("own"),
    caused_by(CultureNotFoundError("own"), cause),
)
show(
    TimeZoneNotFoundError(
        "Exception of type 'System.TimeZoneNotFoundException' was thrown."
    ),
    TimeZoneNotFoundError("own"),
    caused_by(TimeZoneNotFoundError("own"), cause),
)
show(
    EncoderFallbackError("Value does not fall within the expected range."),
    EncoderFallbackError("own"),
    caused_by(EncoderFallbackError("own"), cause),
)
show(
    DecoderFallbackError("Value does not fall within the expected range."),
    DecoderFallbackError("own"),
    caused_by(DecoderFallbackError("own"), cause),
)
show(
    RegexTimeoutError(
        "The Regex engine has timed out while trying to match a pattern to an input "
        "string. This can occur for many reasons, "
        "including very large inputs or excessive backtracking caused by nested "
        "quantifiers, back-references and other factors."
    ),
    RegexTimeoutError("own"),
    caused_by(RegexTimeoutError("own"), cause),
)
