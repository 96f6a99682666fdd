from unsharp_support import InvalidCastError, to_bool

# Convert.ToBoolean throws for a collection, also for an empty one.
switches: list[object] = [1, "false", []]
for setting in switches:
    try:
        print("on" if to_bool(setting) else "off")
    except InvalidCastError:
        print("not a switch")
