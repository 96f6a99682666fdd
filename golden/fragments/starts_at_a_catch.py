# The handlers of a larger statement.

from unsharp_support import FormatError

try:
    ...
except FormatError:
    # TODO: 'Log' is carried over by name
    log("bad format")
finally:
    print("closed")
