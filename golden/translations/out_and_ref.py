from unsharp_support import Ref, int32


def try_split(pair: str) -> tuple[bool, str]:
    colon = pair.find(":")
    key = "" if colon < 0 else pair[:colon]
    return colon >= 0, key


def bump(first: Ref[int], second: Ref[int]) -> None:
    first.value = int32(first.value + 1)
    second.value = int32(second.value + 10)


ok, item = try_split("nails:40")
if ok:
    print(item)
total = Ref(0)
bump(total, total)
print(total.value)
