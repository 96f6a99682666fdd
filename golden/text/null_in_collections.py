def bracket(text: str | None) -> str:
    return f"[{text or ''}]"


def kept() -> list[str]:
    return kept_items


filled: list[str] = [None] * 3
for i in range(len(filled)):
    filled[i] = f"x{i}"
print(",".join(filled))

# This loop leaves the first element alone.
partly: list[str] = [None] * 3
for i in range(1, len(partly)):
    partly[i] = f"x{i}"
print(",".join(text or "" for text in partly))
for value in partly:
    print(value or "")

grown = ["a"]
if len(grown) != 2:
    grown = grown[:2] + [None] * (2 - len(grown))
print(f"grown {grown[1] or ''}")

by_key: dict[int, list[str]] = {1: []}
if (found := by_key.get(1)) is not None:
    found.append(None)
print(f"through an alias {by_key[1][0] or ''}")
print("".join(bracket(item) for item in partly))

kept_items: list[str] = []
kept().append(None)
print(f"through a result {kept_items[0] or ''}")
