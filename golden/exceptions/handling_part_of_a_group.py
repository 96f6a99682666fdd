from unsharp_support import AggregateError

errors = AggregateError([ValueError("bad"), TimeoutError("slow")])
try:
    unhandled = [
        error for error in errors.inner_exceptions if not isinstance(error, ValueError)
    ]
    if unhandled:
        raise AggregateError(unhandled, str(errors))
except AggregateError as rest:
    print(rest)
