# The handlers of a larger statement.

try:
    ...
except ValueError:
    # TODO: 'Log' is carried over by name
    log("bad format")
finally:
    print("closed")
