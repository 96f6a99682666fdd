import io
import sys

from unsharp_support import (
    ApplicationError,
    ArgumentError,
    ArgumentNullError,
    ArgumentOutOfRangeError,
    ArrayTypeMismatchError,
    DirectoryNotFoundError,
    EndOfStreamError,
    FormatError,
    InvalidCastError,
    InvalidDataError,
    InvalidOperationError,
    KeyNotFoundError,
    NotSupportedError,
    ObjectDisposedError,
    OperationCanceledError,
    OperationTimeoutError,
    RankError,
    RuntimeBinderError,
    SystemLevelError,
    TaskCanceledError,
    UnauthorizedAccessError,
    UnmatchedValueError,
    caused_by,
    error_class,
    error_message,
    type_name,
)


def show(*errors: Exception) -> None:
    for e in errors:
        print(
            f"{type_name(error_class(e))}: {error_message(e)} "
            f"[{(error_message(e.__cause__) or '') if e.__cause__ is not None else ''}]"
        )


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
cause = Exception("cause")
show(
    SystemLevelError("System error."),
    SystemLevelError("message"),
    caused_by(SystemLevelError("message"), cause),
)
show(
    ApplicationError("Error in the application."),
    ApplicationError("message"),
    caused_by(ApplicationError("message"), cause),
)
show(
    AssertionError(
        "The program executed an instruction that was thought to be unreachable."
    ),
    AssertionError("message"),
    caused_by(AssertionError("message"), cause),
)
show(
    ArgumentError("Value does not fall within the expected range."),
    ArgumentError("message"),
    caused_by(ArgumentError("message"), cause),
    ArgumentError("message (Parameter 'name')"),
    caused_by(ArgumentError("message (Parameter 'name')"), cause),
)
show(
    ArgumentNullError("Value cannot be null."),
    ArgumentNullError("Value cannot be null. (Parameter 'name')"),
    ArgumentNullError("message (Parameter 'name')"),
    caused_by(ArgumentNullError("message"), cause),
)
show(
    ArgumentOutOfRangeError("Specified argument was out of the range of valid values."),
    ArgumentOutOfRangeError(
        "Specified argument was out of the range of valid values. (Parameter 'name')"
    ),
    ArgumentOutOfRangeError("message (Parameter 'name')"),
    ArgumentOutOfRangeError("message (Parameter 'name')\nActual value was 7."),
    caused_by(ArgumentOutOfRangeError("message"), cause),
)
show(
    FormatError("One of the identified items was in an invalid format."),
    FormatError("message"),
    caused_by(FormatError("message"), cause),
)
show(
    InvalidDataError("Found invalid data while decoding."),
    InvalidDataError("message"),
    caused_by(InvalidDataError("message"), cause),
)
show(
    InvalidOperationError(
        "Operation is not valid due to the current state of the object."
    ),
    InvalidOperationError("message"),
    caused_by(InvalidOperationError("message"), cause),
)
show(
    ObjectDisposedError("Cannot access a disposed object.\nObject name: 'object'."),
    ObjectDisposedError("message\nObject name: 'object'."),
    caused_by(ObjectDisposedError("message"), cause),
)
show(
    UnmatchedValueError("Non-exhaustive switch expression failed to match its input."),
    UnmatchedValueError("message"),
    caused_by(UnmatchedValueError("message"), cause),
)
show(
    NotSupportedError("Specified method is not supported."),
    NotSupportedError("message"),
    caused_by(NotSupportedError("message"), cause),
)
show(
    NotImplementedError("The method or operation is not implemented."),
    NotImplementedError("message"),
    caused_by(NotImplementedError("message"), cause),
)
show(
    InvalidCastError("Specified cast is not valid."),
    InvalidCastError("message"),
    caused_by(InvalidCastError("message"), cause),
)
show(
    ArrayTypeMismatchError(
        "Attempted to access an element as a type incompatible with the array."
    ),
    ArrayTypeMismatchError("message"),
    caused_by(ArrayTypeMismatchError("message"), cause),
)
show(
    RankError(
        "Attempted to operate on an array with the incorrect number of dimensions."
    ),
    RankError("message"),
    caused_by(RankError("message"), cause),
)
show(
    IndexError("Index was outside the bounds of the array."),
    IndexError("message"),
    caused_by(IndexError("message"), cause),
)
show(
    KeyNotFoundError("The given key was not present in the dictionary."),
    KeyNotFoundError("message"),
    caused_by(KeyNotFoundError("message"), cause),
)
show(
    AttributeError("Object reference not set to an instance of an object."),
    AttributeError("message"),
    caused_by(AttributeError("message"), cause),
)
show(
    ArithmeticError("Overflow or underflow in the arithmetic operation."),
    ArithmeticError("message"),
    caused_by(ArithmeticError("message"), cause),
)
show(
    OverflowError("Arithmetic operation resulted in an overflow."),
    OverflowError("message"),
    caused_by(OverflowError("message"), cause),
)
show(
    ZeroDivisionError("Attempted to divide by zero."),
    ZeroDivisionError("message"),
    caused_by(ZeroDivisionError("message"), cause),
)
show(
    MemoryError("Insufficient memory to continue the execution of the program."),
    MemoryError("message"),
    caused_by(MemoryError("message"), cause),
)
show(
    RecursionError("Operation caused a stack overflow."),
    RecursionError("message"),
    caused_by(RecursionError("message"), cause),
)
show(
    OperationTimeoutError("The operation has timed out."),
    OperationTimeoutError("message"),
    caused_by(OperationTimeoutError("message"), cause),
)
show(
    UnauthorizedAccessError("Attempted to perform an unauthorized operation."),
    UnauthorizedAccessError("message"),
    caused_by(UnauthorizedAccessError("message"), cause),
)
show(
    OperationCanceledError("The operation was canceled."),
    OperationCanceledError("message"),
    caused_by(OperationCanceledError("message"), cause),
)
show(
    TaskCanceledError("A task was canceled."),
    TaskCanceledError("message"),
    caused_by(TaskCanceledError("message"), cause),
)
show(
    OSError("I/O error occurred."),
    OSError("message"),
    caused_by(OSError("message"), cause),
)
show(
    FileNotFoundError("Unable to find the specified file."),
    FileNotFoundError("message"),
    caused_by(FileNotFoundError("message"), cause),
    FileNotFoundError("message"),
)
show(
    DirectoryNotFoundError("Attempted to access a path that is not on the disk."),
    DirectoryNotFoundError("message"),
    caused_by(DirectoryNotFoundError("message"), cause),
)
show(
    EndOfStreamError("Attempted to read past the end of the stream."),
    EndOfStreamError("message"),
    caused_by(EndOfStreamError("message"), cause),
)
show(
    RuntimeBinderError(
        "Exception of type 'Microsoft.CSharp.RuntimeBinder.RuntimeBinderException' was "
        "thrown."
    ),
    RuntimeBinderError("message"),
    caused_by(RuntimeBinderError("message"), cause),
)
