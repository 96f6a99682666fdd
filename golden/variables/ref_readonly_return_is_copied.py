from copy import copy
from dataclasses import dataclass

from unsharp_support import AttributeRef, Ref


@dataclass
class Tally:
    count: int = 0

    def increment(self) -> None:
        self.count += 1


class Holder:
    def __init__(self) -> None:
        self._tally = Tally()

    def writable(self) -> Ref[Tally]:
        return AttributeRef(self, "_tally")

    def read_only(self) -> Ref[Tally]:
        return AttributeRef(self, "_tally")

    @property
    def view(self) -> Ref[Tally]:
        return AttributeRef(self, "_tally")


holder = Holder()
holder.writable().value.increment()
copy(holder.read_only().value).increment()
copy(holder.view.value).increment()
print(holder.view.value.count)
