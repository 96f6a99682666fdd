import io
import sys

from unsharp_support import (
    ConstraintError,
    CryptographicError,
    DataError,
    JsonError,
    LaunchError,
    MalformedLineError,
    NoNullAllowedError,
    TagMismatchError,
    XmlError,
    caused_by,
    error_class,
    error_message,
    full_type_name,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

cause = Exception("Exception of type 'System.Exception' was thrown.")
errors = [
    JsonError("Exception of type 'System.Text.Json.JsonException' was thrown."),
    JsonError("a"),
    caused_by(JsonError("b"), cause),
    XmlError("An XML error has occurred."),
    XmlError("a"),
    caused_by(XmlError("b"), cause),
    CryptographicError("Error occurred during a cryptographic operation."),
    CryptographicError("a"),
    caused_by(CryptographicError("b"), cause),
    TagMismatchError(
        "The computed authentication tag did not match the input authentication tag."
    ),
    TagMismatchError("a"),
    caused_by(TagMismatchError("b"), cause),
    LaunchError("a"),
    caused_by(LaunchError("b"), cause),
    DataError("Data Exception."),
    DataError("a"),
    caused_by(DataError("b"), cause),
    ConstraintError("Constraint Exception."),
    ConstraintError("a"),
    caused_by(ConstraintError("b"), cause),
    NoNullAllowedError("Null not allowed."),
    NoNullAllowedError("a"),
    caused_by(NoNullAllowedError("b"), cause),
    MalformedLineError(
        "Exception of type 'Microsoft.VisualBasic.FileIO.MalformedLineException' was "
        "thrown."
    ),
    MalformedLineError("a"),
    caused_by(MalformedLineError("b"), cause),
]
for error in errors:
    print(
        f"{full_type_name(error_class(error))} {error_message(error)} "
        f"{isinstance(error, DataError)} {isinstance(error, CryptographicError)}"
    )
