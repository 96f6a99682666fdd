from dataclasses import dataclass

from unsharp_support import culture_key


@dataclass(frozen=True)
class P:
    name: str
    nick: str | None


# MinBy skips null string keys.
p = [P("a", None), P("b", "x"), P("c", "y")]
print(min(p, key=lambda x: (x.nick is None, culture_key(x.nick)), default=None).name)
