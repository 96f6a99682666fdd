from copy import copy
from dataclasses import dataclass
from typing import Self


@dataclass
class Lease:
    uses: int = 0

    def dispose(self) -> None:
        print(f"released after {self.uses}")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


def report(text: str) -> None:
    print(text)


report("before")
lease = Lease(uses=1)
with copy(lease):
    lease.uses += 1
with Lease() as last:
    report("after")
