from collections.abc import Callable
from types import SimpleNamespace
from typing import Any, ClassVar, Generic, TypeVar

from unsharp_support import Lazy, run_with_deep_stack

T = TypeVar("T")


class Singleton(Generic[T]):
    _statics: ClassVar[dict[Any, SimpleNamespace]] = {}

    def __init__(self, t_type: type[T], new_t: Callable[[], T]) -> None:
        self._t_type = t_type
        self._new_t = new_t

    @staticmethod
    def statics(t_type: type[T], new_t: Callable[[], T]) -> SimpleNamespace:
        if t_type in Singleton._statics:
            return Singleton._statics[t_type]
        statics = Singleton._statics[t_type] = SimpleNamespace(_INSTANCE=None)
        statics._INSTANCE = Lazy(lambda: new_t())
        return statics

    @staticmethod
    def instance(t_type: type[T], new_t: Callable[[], T]) -> T:
        return Singleton.statics(t_type, new_t)._INSTANCE.value


class Clock:
    pass


class Settings(Singleton["Settings"]):
    def __init__(self) -> None:
        super().__init__(Settings, Settings)
        self.volume = 4


def main() -> None:
    print(Singleton.instance(Clock, Clock) is Singleton.instance(Clock, Clock))
    print(Singleton.instance(Settings, Settings).volume)


if __name__ == "__main__":
    run_with_deep_stack(main)
