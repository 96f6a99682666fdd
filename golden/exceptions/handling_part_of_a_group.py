from unsharp_support import AggregateError, FormatError

errors = AggregateError([FormatError("bad"), TimeoutError("slow")])
try:
    unhandled = [
        error for error in errors.inner_exceptions if not isinstance(error, FormatError)
    ]
    if unhandled:
        raise AggregateError(unhandled, str(errors))
except AggregateError as rest:
    print(rest)
