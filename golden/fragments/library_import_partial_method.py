# TODO: an extern member is not translated
# Ticks
def ticks(handle: int) -> int:
    raise NotImplementedError("an extern member")


print("never calls it")
