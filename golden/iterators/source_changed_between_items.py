from collections.abc import Iterator

from unsharp_support import InvalidOperationError, unchanged


def shouted(everything: list[str]) -> Iterator[str]:
    for one in unchanged(everything):
        yield f"{one}!"


names = ["Ann", "Bo"]
others = list(shouted(names))
for name in others:
    if name in names:
        names.remove(name)
try:
    for name in shouted(names):
        print(name)
        names.append("Cy")
except InvalidOperationError as error:
    print(error)
