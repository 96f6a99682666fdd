from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from typing import Any, Self, overload


class Unit(Enum):
    METRE = 0
    FOOT = 1


class IScale(ABC):
    @overload
    def weigh(self, grams: int) -> str: ...

    @overload
    def weigh(self, item: str, count: int = 1) -> str: ...

    def weigh(self, *args: Any, **kwargs: Any) -> Any:
        match *args, *kwargs.values():
            case [int()]:
                return self._weigh_grams(*args, **kwargs)
            case [_] | [_, _]:
                return self._weigh_item(*args, **kwargs)
            case _:
                raise TypeError("no form of weigh() takes these arguments")

    @abstractmethod
    def _weigh_grams(self, grams: int) -> str: ...

    @abstractmethod
    def _weigh_item(self, item: str, count: int = 1) -> str: ...


class Scale(IScale):
    @overload
    def weigh(self, item: str, count: int = 1) -> str: ...

    @overload
    def weigh(self, unit: Unit) -> str: ...

    @overload
    def weigh(self, is_heavy: bool) -> str: ...

    @overload
    def weigh(self, grams: int) -> str: ...

    @overload
    def weigh(self, kilos: float) -> str: ...

    @overload
    def weigh(self, parts: Iterable[int]) -> str: ...

    @overload
    def weigh(self, thing: object) -> str: ...

    def weigh(self, *args: Any, **kwargs: Any) -> Any:
        match *args, *kwargs.values():
            case [str()] | [str(), _]:
                return self._weigh_item(*args, **kwargs)
            case [Unit()]:
                return self._weigh_unit(*args, **kwargs)
            case [bool()]:
                return self._weigh_is_heavy(*args, **kwargs)
            case [int()]:
                return self._weigh_grams(*args, **kwargs)
            case [float() | int()]:
                return self._weigh_kilos(*args, **kwargs)
            case [Iterable()]:
                return self._weigh_parts(*args, **kwargs)
            case [_]:
                return self._weigh_thing(*args, **kwargs)
            case _:
                raise TypeError("no form of weigh() takes these arguments")

    def _weigh_grams(self, grams: int) -> str:
        return "grams"

    def _weigh_item(self, item: str | None, count: int = 1) -> str:
        return f"{count} {item or ''}"

    def _weigh_is_heavy(self, is_heavy: bool) -> str:
        return "flag"

    def _weigh_kilos(self, kilos: float) -> str:
        return "kilos"

    def _weigh_unit(self, unit: Unit) -> str:
        return "unit"

    def _weigh_parts(self, parts: Iterable[int]) -> str:
        return "parts"

    def _weigh_thing(self, thing: object) -> str:
        return "thing"

    @staticmethod
    def round_int(value: int) -> str:
        return "int"

    @staticmethod
    def round(value: int) -> str:
        return "long"

    @overload
    @staticmethod
    def sorted(weights: list[int]) -> list[int]: ...

    @overload
    @staticmethod
    def sorted(*weights: int) -> list[int]: ...

    @staticmethod
    def sorted(*args: Any, **kwargs: Any) -> Any:
        match *args, *kwargs.values():
            case [list()]:
                return Scale._sorted_weights(*args, **kwargs)
            case [*_]:
                return Scale._sorted_weights(list(args), **kwargs)
            case _:
                raise TypeError("no form of sorted() takes these arguments")

    @staticmethod
    def _sorted_weights(weights: list[int]) -> list[int]:
        weights.sort()
        return weights


class FineScale(Scale):
    def _weigh_grams(self, grams: int) -> str:
        return f"fine {super()._weigh_grams(grams)}"


class Release:
    @overload
    def __init__(self, text: str | None) -> None: ...

    @overload
    def __init__(self, other: Release) -> None: ...

    @overload
    def __init__(self, major: int, minor: int, patch: int = 0) -> None: ...

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        match *args, *kwargs.values():
            case [str() | None]:
                self._init_text(*args, **kwargs)
            case [_]:
                self._init_other(*args, **kwargs)
            case [_, _] | [_, _, _]:
                self._init_major(*args, **kwargs)
            case _:
                raise TypeError("no form of Release() takes these arguments")

    def _init_text(self, text: str | None) -> None:
        self._text = text if text is not None else "none"

    @classmethod
    def _from_text(cls, text: str | None) -> Self:
        release = cls.__new__(cls)
        release._init_text(text)
        return release

    def _init_other(self, other: Release) -> None:
        self._text = other._text

    def _init_major(self, major: int, minor: int, patch: int = 0) -> None:
        self._init_text(f"{major}.{minor}.{patch}")

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self}>"


class Beta(Release):
    def __init__(self, major: int) -> None:
        self._init_major(major, 0)


@dataclass(eq=False)
class Options:
    is_loose: bool = False
    depth: int = 2


class Callers:
    # Python would pick another overload for the last three.
    @staticmethod
    def weighings(scale: Scale) -> list[str]:
        return [
            scale._weigh_grams(1),
            scale.weigh("fig", 2),
            scale._weigh_thing("fig"),
            scale._weigh_item(None),
            str(Release._from_text(None)),
        ]
