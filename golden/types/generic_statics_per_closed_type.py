from types import SimpleNamespace
from typing import Any, ClassVar, Generic, TypeVar

from unsharp_support import Int64, type_name

T = TypeVar("T")


class Pool:
    total = 0


class PoolOfT(Pool, Generic[T]):
    __qualname__ = "Pool`1"
    _statics: ClassVar[dict[Any, SimpleNamespace]] = {}

    def __init__(self, t_type: Any) -> None:
        PoolOfT.statics(t_type)
        self._t_type = t_type
        PoolOfT.statics(t_type).rented += 1
        Pool.total += 1

    @staticmethod
    def statics(t_type: Any) -> SimpleNamespace:
        if t_type in PoolOfT._statics:
            return PoolOfT._statics[t_type]
        statics = PoolOfT._statics[t_type] = SimpleNamespace(rented=0, returned=None)
        statics.returned = []
        print(f"pool for {type_name(t_type)}")
        return statics


class TextPool(PoolOfT[str]):
    def __init__(self) -> None:
        super().__init__(str)


def return_(t_type: Any, item: T) -> None:
    PoolOfT.statics(t_type).returned.append(item)


def main() -> None:
    PoolOfT(int)
    PoolOfT(int)
    PoolOfT(str)
    TextPool()
    TextPool()
    print(f"{PoolOfT.statics(int).rented} {PoolOfT.statics(str).rented} {Pool.total}")

    return_(int, 1)
    return_(Int64, 2)
    return_(Int64, 3)
    print(
        f"{len(PoolOfT.statics(int).returned)} {len(PoolOfT.statics(Int64).returned)} "
        f"{len(PoolOfT.statics(str).returned)}"
    )


if __name__ == "__main__":
    main()
