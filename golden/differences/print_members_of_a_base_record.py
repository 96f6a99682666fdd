from dataclasses import dataclass
from io import StringIO


@dataclass(frozen=True)
class B:
    x: int

    def _print_members(self, b: StringIO) -> bool:
        b.write(f"ex={self.x}")
        return True


@dataclass(frozen=True)
class D(B):
    y: int

    def __str__(self) -> str:
        builder = StringIO()
        gap = ", " if self._print_members(builder) else ""
        return f"D {{ {builder.getvalue()}{gap}Y = {self.y} }}"


# A derived record prints through the PrintMembers of its base.
print(D(1, 2))
