# Null keys are passed over or come first, also with a comparer.

from unsharp_support import culture_key

p: list[tuple[str, str]] = [("a", None), ("b", "x")]
print(max(p, key=lambda x: culture_key(x[1]))[0] or "")
print(
    min(
        (second for _, second in p if second is not None), key=culture_key, default=None
    )
    or ""
)
print(min(p, key=lambda x: (True,) if x[1] is None else (False, x[1]))[0] or "")
print(min(p, key=lambda x: culture_key(x[1]))[0] or "")
