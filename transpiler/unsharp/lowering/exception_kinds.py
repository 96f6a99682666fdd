"""The library's exceptions, and the Python classes that can stand for them."""

from typing import NamedTuple


class ExceptionKind(NamedTuple):
    """`plain` is the built-in that a Python programmer would use, and `exact` a support class."""

    name: str
    parent: str
    plain: str
    exact: str
    message: str
    # Python raises `plain` by itself for this fault, so a handler must name that.
    is_native: bool = False
    # `exact` does not derive from `plain`.
    is_detached: bool = False


EXCEPTION = "System.Exception"
SYSTEM = "System.SystemException"
ARGUMENT = "System.ArgumentException"
ARGUMENT_NULL = "System.ArgumentNullException"
OUT_OF_RANGE = "System.ArgumentOutOfRangeException"
ARITHMETIC = "System.ArithmeticException"
DIVIDE_BY_ZERO = "System.DivideByZeroException"
FORMAT = "System.FormatException"
INDEX = "System.IndexOutOfRangeException"
INVALID_OPERATION = "System.InvalidOperationException"
DISPOSED = "System.ObjectDisposedException"
NOT_SUPPORTED = "System.NotSupportedException"
NULL_REFERENCE = "System.NullReferenceException"
KEY_NOT_FOUND = "System.Collections.Generic.KeyNotFoundException"
CANCELED = "System.OperationCanceledException"
AGGREGATE = "System.AggregateException"
BINDING = "Microsoft.CSharp.RuntimeBinder.RuntimeBinderException"
IO = "System.IO.IOException"
FILE_NOT_FOUND = "System.IO.FileNotFoundException"
FOLDER_NOT_FOUND = "System.IO.DirectoryNotFoundException"
CRYPTOGRAPHIC = "System.Security.Cryptography.CryptographicException"
LOOSE_JSON = "Newtonsoft.Json.JsonException"
DATA = "System.Data.DataException"

# fmt: off
_KINDS = (
    ExceptionKind(EXCEPTION, "", "Exception", "",
                  "Exception of type 'System.Exception' was thrown."),
    ExceptionKind(SYSTEM, EXCEPTION, "Exception", "SystemLevelError", "System error."),
    ExceptionKind("System.ApplicationException", EXCEPTION, "Exception", "ApplicationError",
                  "Error in the application."),
    ExceptionKind(AGGREGATE, EXCEPTION, "", "AggregateError", "One or more errors occurred."),
    ExceptionKind("System.Diagnostics.UnreachableException", EXCEPTION, "AssertionError", "",
                  "The program executed an instruction that was thought to be unreachable."),
    ExceptionKind(BINDING, EXCEPTION, "TypeError", "RuntimeBinderError",
                  f"Exception of type '{BINDING}' was thrown.", is_native=True),
    ExceptionKind(ARGUMENT, SYSTEM, "ValueError", "ArgumentError",
                  "Value does not fall within the expected range."),
    ExceptionKind(ARGUMENT_NULL, ARGUMENT, "ValueError", "ArgumentNullError",
                  "Value cannot be null."),
    ExceptionKind(OUT_OF_RANGE, ARGUMENT, "ValueError", "ArgumentOutOfRangeError",
                  "Specified argument was out of the range of valid values."),
    ExceptionKind("System.Globalization.CultureNotFoundException", ARGUMENT, "",
                  "CultureNotFoundError", "Culture is not supported."),
    ExceptionKind("System.TimeZoneNotFoundException", EXCEPTION, "", "TimeZoneNotFoundError",
                  "Exception of type 'System.TimeZoneNotFoundException' was thrown."),
    ExceptionKind("System.Text.EncoderFallbackException", ARGUMENT, "", "EncoderFallbackError",
                  "Value does not fall within the expected range."),
    ExceptionKind("System.Text.DecoderFallbackException", ARGUMENT, "", "DecoderFallbackError",
                  "Value does not fall within the expected range."),
    ExceptionKind("System.Text.RegularExpressions.RegexParseException", ARGUMENT, "",
                  "RegexParseError", ""),
    ExceptionKind("System.Text.RegularExpressions.RegexMatchTimeoutException",
                  "System.TimeoutException", "", "RegexTimeoutError",
                  "The Regex engine has timed out while trying to match a pattern to an input"
                  " string. This can occur for many reasons, including very large inputs or"
                  " excessive backtracking caused by nested quantifiers, back-references and other"
                  " factors."),
    ExceptionKind(FORMAT, SYSTEM, "ValueError", "FormatError",
                  "One of the identified items was in an invalid format."),
    ExceptionKind("System.IO.InvalidDataException", SYSTEM, "ValueError", "InvalidDataError",
                  "Found invalid data while decoding."),
    ExceptionKind(INVALID_OPERATION, SYSTEM, "RuntimeError", "InvalidOperationError",
                  "Operation is not valid due to the current state of the object."),
    ExceptionKind(DISPOSED, INVALID_OPERATION, "RuntimeError", "ObjectDisposedError",
                  "Cannot access a disposed object."),
    ExceptionKind("System.Runtime.CompilerServices.SwitchExpressionException", INVALID_OPERATION,
                  "RuntimeError", "UnmatchedValueError",
                  "Non-exhaustive switch expression failed to match its input."),
    ExceptionKind(NOT_SUPPORTED, SYSTEM, "RuntimeError", "NotSupportedError",
                  "Specified method is not supported."),
    ExceptionKind("System.NotImplementedException", SYSTEM, "NotImplementedError", "",
                  "The method or operation is not implemented."),
    ExceptionKind("System.InvalidCastException", SYSTEM, "", "InvalidCastError",
                  "Specified cast is not valid."),
    ExceptionKind("System.ArrayTypeMismatchException", SYSTEM, "", "ArrayTypeMismatchError",
                  "Attempted to access an element as a type incompatible with the array."),
    ExceptionKind("System.TypeInitializationException", SYSTEM, "", "TypeInitializationError",
                  "The type initializer for '' threw an exception."),
    ExceptionKind("System.MissingMethodException", SYSTEM, "", "MissingMethodError",
                  "Attempted to access a missing method."),
    ExceptionKind("System.Reflection.AmbiguousMatchException", SYSTEM, "", "AmbiguousMatchError",
                  "Ambiguous match found."),
    ExceptionKind("System.Reflection.TargetException", EXCEPTION, "", "TargetError",
                  "Exception of type 'System.Reflection.TargetException' was thrown."),
    ExceptionKind("System.Reflection.TargetInvocationException", EXCEPTION, "",
                  "TargetInvocationError",
                  "Exception has been thrown by the target of an invocation."),
    ExceptionKind("System.Reflection.TargetParameterCountException", EXCEPTION, "",
                  "ParameterCountError", "Parameter count mismatch."),
    ExceptionKind("System.RankException", SYSTEM, "", "RankError",
                  "Attempted to operate on an array with the incorrect number of dimensions."),
    ExceptionKind(INDEX, SYSTEM, "IndexError", "",
                  "Index was outside the bounds of the array.", is_native=True),
    ExceptionKind(KEY_NOT_FOUND, SYSTEM, "KeyError", "KeyNotFoundError",
                  "The given key was not present in the dictionary.", is_native=True),
    ExceptionKind(NULL_REFERENCE, SYSTEM, "AttributeError", "",
                  "Object reference not set to an instance of an object.", is_native=True),
    ExceptionKind(ARITHMETIC, SYSTEM, "ArithmeticError", "",
                  "Overflow or underflow in the arithmetic operation."),
    ExceptionKind("System.OverflowException", ARITHMETIC, "OverflowError", "",
                  "Arithmetic operation resulted in an overflow."),
    ExceptionKind(DIVIDE_BY_ZERO, ARITHMETIC, "ZeroDivisionError", "",
                  "Attempted to divide by zero.", is_native=True),
    ExceptionKind("System.OutOfMemoryException", SYSTEM, "MemoryError", "",
                  "Insufficient memory to continue the execution of the program."),
    ExceptionKind("System.StackOverflowException", SYSTEM, "RecursionError", "",
                  "Operation caused a stack overflow."),
    ExceptionKind("System.TimeoutException", SYSTEM, "TimeoutError", "OperationTimeoutError",
                  "The operation has timed out.", is_detached=True),
    ExceptionKind("System.UnauthorizedAccessException", SYSTEM, "PermissionError",
                  "UnauthorizedAccessError", "Attempted to perform an unauthorized operation.",
                  is_native=True, is_detached=True),
    ExceptionKind(CANCELED, SYSTEM, "", "OperationCanceledError", "The operation was canceled."),
    ExceptionKind("System.Threading.Tasks.TaskCanceledException", CANCELED, "",
                  "TaskCanceledError", "A task was canceled."),
    ExceptionKind(IO, SYSTEM, "OSError", "", "I/O error occurred.", is_native=True),
    ExceptionKind(FILE_NOT_FOUND, IO, "FileNotFoundError", "",
                  "Unable to find the specified file.", is_native=True),
    ExceptionKind(FOLDER_NOT_FOUND, IO, "FileNotFoundError",
                  "DirectoryNotFoundError", "Attempted to access a path that is not on the disk.",
                  is_native=True, is_detached=True),
    ExceptionKind("System.IO.EndOfStreamException", IO, "OSError", "EndOfStreamError",
                  "Attempted to read past the end of the stream."),
    ExceptionKind("System.Text.Json.JsonException", EXCEPTION, "", "JsonError",
                  "Exception of type 'System.Text.Json.JsonException' was thrown."),
    ExceptionKind(LOOSE_JSON, EXCEPTION, "", "LooseJsonError", ""),
    ExceptionKind("Newtonsoft.Json.JsonReaderException", LOOSE_JSON, "", "LooseReadError", ""),
    ExceptionKind("Newtonsoft.Json.JsonSerializationException", LOOSE_JSON, "", "LooseShapeError",
                  ""),
    ExceptionKind("System.UriFormatException", FORMAT, "ValueError", "UriFormatError",
                  "One of the identified items was in an invalid format."),
    ExceptionKind("System.Net.Http.HttpRequestException", EXCEPTION, "", "HttpRequestError",
                  "Exception of type 'System.Net.Http.HttpRequestException' was thrown."),
    ExceptionKind("System.Net.HttpListenerException", SYSTEM, "", "ListenerError", "Success"),
    ExceptionKind("System.Xml.XmlException", SYSTEM, "", "XmlError", "An XML error has occurred."),
    ExceptionKind("System.Xml.XPath.XPathException", SYSTEM, "", "XPathError", ""),
    ExceptionKind(CRYPTOGRAPHIC, SYSTEM, "", "CryptographicError",
                  "Error occurred during a cryptographic operation."),
    ExceptionKind("System.Security.Cryptography.AuthenticationTagMismatchException", CRYPTOGRAPHIC,
                  "", "TagMismatchError",
                  "The computed authentication tag did not match the input authentication tag."),
    ExceptionKind("System.ComponentModel.Win32Exception", SYSTEM, "", "LaunchError", "Success"),
    ExceptionKind(DATA, SYSTEM, "", "DataError", "Data Exception."),
    ExceptionKind("System.Data.ConstraintException", DATA, "", "ConstraintError",
                  "Constraint Exception."),
    ExceptionKind("System.Data.NoNullAllowedException", DATA, "", "NoNullAllowedError",
                  "Null not allowed."),
    ExceptionKind("Microsoft.VisualBasic.FileIO.MalformedLineException", EXCEPTION, "",
                  "MalformedLineError", "Exception of type"
                  " 'Microsoft.VisualBasic.FileIO.MalformedLineException' was thrown."),
)
# fmt: on
KINDS = {kind.name: kind for kind in _KINDS}


def is_within(name: str, wider: str) -> bool:
    """Whether one library exception is another, or derives from it."""
    while name and name != wider:
        name = KINDS[name].parent if name in KINDS else EXCEPTION
    return bool(name)
