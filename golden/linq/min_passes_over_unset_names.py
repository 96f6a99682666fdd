from dataclasses import dataclass

from unsharp_support import culture_key


@dataclass(eq=False)
class Guest:
    name: str | None = None


guests = [Guest(name="Bo"), Guest(), Guest(name="Ada")]
print(
    min(
        (guest.name for guest in guests if guest.name is not None),
        key=culture_key,
        default=None,
    )
    or ""
)
