from unsharp_support import CatchClauses, FormatError


def is_transient(e: Exception) -> bool:
    raise RuntimeError("Specified method is not supported.")


cause: FormatError


def accepts(e: Exception) -> bool:
    global cause
    cause = e.__cause__
    return isinstance(cause, FormatError)


clauses = CatchClauses((Exception, lambda e: is_transient(e)), (Exception, accepts))
try:
    with clauses:
        raise RuntimeError("first") from FormatError("cause")
except Exception:
    if clauses.chosen == 0:
        print("never")
    elif clauses.chosen == 1:
        print(cause)
    else:
        raise
