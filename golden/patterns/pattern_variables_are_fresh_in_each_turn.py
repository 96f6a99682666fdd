from collections.abc import Callable

from unsharp_support import Ref

actions: list[Callable[[], str]] = []
for item in [1, 2, "a", "b", (3, 4), (5, 6)]:
    if isinstance((number := item), int):
        actions.append(lambda number=number: f"n{number}")
    else:
        text: Ref[str] = Ref(item)
        if isinstance(text.value, str):

            def compute(text: Ref[str] = text) -> str:
                text.value += "!"
                return text.value

            actions.append(compute)
for row in [[1, 2], [3, 4, 5], [6, 7]]:
    if len(row) == 2:
        first, second = row[0], row[1]

        def func(first: int = first, second: int = second) -> str:
            return f"{first}+{second}"

    else:
        if row:
            first = row[0]
            rest = row[1:]

            def value(first: int = first, rest: list[int] = rest) -> str:
                return f"{first}..{len(rest)}"

        else:

            def value() -> str:
                return "empty"

        func = value
    actions.append(func)
for _ in range(2):
    print(" ".join(action() for action in actions))
