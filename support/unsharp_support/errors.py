"""The exceptions that Python's own do not tell apart, and what .NET says about any exception."""

import os
import re
from collections.abc import Iterable
from typing import TypeVar

__all__ = [
    "AmbiguousMatchError",
    "MissingMethodError",
    "ParameterCountError",
    "TargetError",
    "TargetInvocationError",
    "AggregateError",
    "ApplicationError",
    "ArgumentError",
    "ArgumentNullError",
    "ArgumentOutOfRangeError",
    "ArrayTypeMismatchError",
    "DirectoryNotFoundError",
    "EndOfStreamError",
    "FormatError",
    "InvalidCastError",
    "InvalidDataError",
    "InvalidOperationError",
    "KeyNotFoundError",
    "NotSupportedError",
    "ObjectDisposedError",
    "OperationCanceledError",
    "OperationTimeoutError",
    "RankError",
    "SystemLevelError",
    "TaskCanceledError",
    "UnauthorizedAccessError",
    "UnmatchedValueError",
    "caused_by",
    "error_class",
    "error_message",
    "error_text",
    "error_type_name",
    "is_folder_missing",
    "is_system_error",
    "parameter_name",
    "parameter_note",
    "root_cause",
]

AnyError = TypeVar("AnyError", bound=BaseException)


class SystemLevelError(Exception):
    dotnet_name = "System.SystemException"


class ApplicationError(Exception):
    dotnet_name = "System.ApplicationException"


class ArgumentError(ValueError):
    dotnet_name = "System.ArgumentException"


class ArgumentNullError(ArgumentError):
    dotnet_name = "System.ArgumentNullException"


class ArgumentOutOfRangeError(ArgumentError):
    dotnet_name = "System.ArgumentOutOfRangeException"


class FormatError(ValueError):
    dotnet_name = "System.FormatException"


class InvalidDataError(ValueError):
    dotnet_name = "System.IO.InvalidDataException"


class InvalidOperationError(RuntimeError):
    dotnet_name = "System.InvalidOperationException"


class ObjectDisposedError(InvalidOperationError):
    dotnet_name = "System.ObjectDisposedException"


class UnmatchedValueError(InvalidOperationError):
    dotnet_name = "System.Runtime.CompilerServices.SwitchExpressionException"


class NotSupportedError(RuntimeError):
    dotnet_name = "System.NotSupportedException"


class InvalidCastError(Exception):
    """Not a `TypeError`, which is what using `None` raises."""

    dotnet_name = "System.InvalidCastException"


class ArrayTypeMismatchError(Exception):
    dotnet_name = "System.ArrayTypeMismatchException"


class AmbiguousMatchError(Exception):
    dotnet_name = "System.Reflection.AmbiguousMatchException"


class MissingMethodError(Exception):
    dotnet_name = "System.MissingMethodException"


class ParameterCountError(Exception):
    dotnet_name = "System.Reflection.TargetParameterCountException"


class TargetError(Exception):
    dotnet_name = "System.Reflection.TargetException"


class TargetInvocationError(Exception):
    dotnet_name = "System.Reflection.TargetInvocationException"


class RankError(Exception):
    dotnet_name = "System.RankException"


class KeyNotFoundError(KeyError):
    """A `KeyError` that holds a message rather than a key."""

    dotnet_name = "System.Collections.Generic.KeyNotFoundException"

    def __str__(self) -> str:
        return Exception.__str__(self)


class EndOfStreamError(OSError):
    dotnet_name = "System.IO.EndOfStreamException"


class DirectoryNotFoundError(OSError):
    dotnet_name = "System.IO.DirectoryNotFoundException"


class OperationTimeoutError(Exception):
    """Unlike `TimeoutError`, not an `OSError`."""

    dotnet_name = "System.TimeoutException"


class UnauthorizedAccessError(Exception):
    """Unlike `PermissionError`, not an `OSError`."""

    dotnet_name = "System.UnauthorizedAccessException"


class OperationCanceledError(Exception):
    dotnet_name = "System.OperationCanceledException"


class TaskCanceledError(OperationCanceledError):
    dotnet_name = "System.Threading.Tasks.TaskCanceledException"


class AggregateError(Exception):
    dotnet_name = "System.AggregateException"

    def __init__(
        self, errors: Iterable[Exception], message: str = "One or more errors occurred."
    ) -> None:
        self.inner_exceptions = list(errors)
        details = (f"({error_message(inner)})" for inner in self.inner_exceptions)
        super().__init__(" ".join([message, *details]))
        self.__cause__ = next(iter(self.inner_exceptions), None)

    def flatten(self) -> "AggregateError":
        groups, leaves = [self], []
        for group in groups:  # Grows while it is read.
            for inner in group.inner_exceptions:
                if isinstance(inner, AggregateError):
                    groups.append(inner)
                else:
                    leaves.append(inner)
        return AggregateError(leaves)


_BUILT_IN_ERROR_NAMES: dict[type, str] = {
    BaseException: "System.Exception",
    Exception: "System.Exception",
    ArithmeticError: "System.ArithmeticException",
    AssertionError: "System.Diagnostics.UnreachableException",
    AttributeError: "System.NullReferenceException",
    FileNotFoundError: "System.IO.FileNotFoundException",
    IndexError: "System.IndexOutOfRangeException",
    IsADirectoryError: "System.UnauthorizedAccessException",
    KeyError: "System.Collections.Generic.KeyNotFoundException",
    MemoryError: "System.OutOfMemoryException",
    NotImplementedError: "System.NotImplementedException",
    OSError: "System.IO.IOException",
    OverflowError: "System.OverflowException",
    PermissionError: "System.UnauthorizedAccessException",
    RecursionError: "System.StackOverflowException",
    RuntimeError: "System.InvalidOperationException",
    TimeoutError: "System.TimeoutException",
    TypeError: "System.NullReferenceException",
    ValueError: "System.ArgumentException",
    ZeroDivisionError: "System.DivideByZeroException",
}


def error_type_name(kind: type) -> str | None:
    """The full name of the .NET library exception that a class stands for."""
    if kind.__module__ in ("builtins", "decimal"):
        kind = next(base for base in kind.__mro__ if base in _BUILT_IN_ERROR_NAMES)
    name: str | None = vars(kind).get("dotnet_name")
    return name or _BUILT_IN_ERROR_NAMES.get(kind)


def is_system_error(error: BaseException) -> bool:
    """Whether it would derive from `SystemException`."""
    name = next(filter(None, map(error_type_name, type(error).__mro__)))
    others = ("Exception", "AggregateException", "ApplicationException", "UnreachableException")
    return name.rpartition(".")[2] not in others


def is_folder_missing(error: OSError) -> bool:
    """Whether it would be a `DirectoryNotFoundException`."""
    if not error.filename:
        return isinstance(error, DirectoryNotFoundError)
    return not os.path.isdir(os.path.dirname(os.path.abspath(error.filename)))


def error_class(error: BaseException) -> type:
    """`Exception.GetType()`, which tells a missing folder from a missing file."""
    is_folder = isinstance(error, FileNotFoundError) and is_folder_missing(error)
    return DirectoryNotFoundError if is_folder else type(error)


def error_message(error: BaseException) -> str:
    """`Exception.Message`, in .NET's words also for what Python itself raised."""
    override = getattr(type(error), "message", None)
    if isinstance(override, property):
        return str(override.__get__(error))
    text = Exception.__str__(error)
    if type(error) is KeyError:
        return f"The given key '{text}' was not present in the dictionary."
    if isinstance(error, OSError) and error.filename:
        return _file_error_message(error)
    if isinstance(error, IndexError) and text.endswith("index out of range"):
        return "Index was outside the bounds of the array."
    if isinstance(error, ZeroDivisionError) and re.search(r"^(integer|division|\[<class)", text):
        return "Attempted to divide by zero."
    if isinstance(error, AttributeError | TypeError) and re.search("NoneType|BaseException", text):
        return "Object reference not set to an instance of an object."
    return text


def _file_error_message(error: OSError) -> str:
    path = os.path.abspath(error.filename)
    if isinstance(error, FileNotFoundError):
        missing = "a part of the path" if is_folder_missing(error) else "file"
        return f"Could not find {missing} '{path}'."
    if isinstance(error, FileExistsError):
        return f"The file '{path}' already exists."
    if isinstance(error, PermissionError | IsADirectoryError):
        return f"Access to the path '{path}' is denied."
    return f"{error.strerror} : '{path}'"


def error_text(error: BaseException | None) -> str:
    """`Exception.ToString()`, without the stack trace."""
    if error is None:
        return ""
    text = f"{error_type_name(type(error)) or type(error).__name__}: {error_message(error)}"
    if error.__cause__ is None:
        return text
    inner = error_text(error.__cause__)
    return f"{text}\n ---> {inner}\n   --- End of inner exception stack trace ---"


def parameter_name(error: BaseException) -> str | None:
    """`ArgumentException.ParamName`, which ends the message."""
    names: list[str] = re.findall(r" \(Parameter '(.*)'\)$", Exception.__str__(error), re.MULTILINE)
    return names[-1] if names else None


def parameter_note(name: str | None) -> str:
    """How the message of an `ArgumentException` ends."""
    return f" (Parameter '{name}')" if name else ""


def caused_by(error: AnyError, cause: BaseException | None) -> AnyError:
    """What `raise error from cause` would raise."""
    error.__cause__ = cause
    return error


def root_cause(error: BaseException) -> BaseException:
    while error.__cause__ is not None:
        error = error.__cause__
    return error
