"""The value-flow graph as a data structure: what each holder gets, and which share their parts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from enum import Enum, auto
from typing import NamedTuple

from unsharp.model import bound
from unsharp.model.symbols import Member, Symbol
from unsharp.model.types import Type

# The keys of parts. A tuple's elements are numbered, and a task's result is its item.
ITEM = 0
RESULT = "result"


def parameter_key(position: int) -> Hashable:
    return "parameter", position


class Origin(Enum):
    DEFAULT = auto()  # Null, zero, or a struct of these.
    PYTHON = auto()  # Any value that keeps to the hints.
    UNKNOWN = auto()  # Any value at all.


_OUTSIDE = (Origin.PYTHON, Origin.UNKNOWN)


class Made(NamedTuple):
    """A value that the library makes: a result, an item of one, or an argument for a callback."""

    by: bound.Expr
    member: Member | None  # None for the characters of a string.
    declared: Type
    # It is the value of `by` itself.
    is_result: bool = False


class PartOf(NamedTuple):
    """What a `Ready` may stand for: a part of an expression's value."""

    whole: bound.Expr
    key: Hashable


class Slot:
    """A holder without a name, such as the items of a list."""

    __slots__ = ("merged_into",)

    def __init__(self) -> None:
        self.merged_into: Slot | None = None


# A symbol is a variable, a field, a property, a method for its result, or a class for its objects.
Holder = bound.Expr | Symbol | Slot
Source = Holder | Origin | Made


class Objects:
    """Containers or delegates that one holder may get, and which therefore share their parts."""

    __slots__ = ("merged_into", "origins", "parts")

    def __init__(self) -> None:
        self.merged_into: Objects | None = None
        self.parts: dict[Hashable, Slot] = {}
        # Who else may fill them.
        self.origins: list[Origin] = []


class Holders:
    def __init__(self) -> None:
        self._sources: dict[Holder, list[Source]] = defaultdict(list)
        self._objects: dict[Holder, Objects] = {}

    def sources(self, holder: Holder) -> list[Source]:
        found = self._sources.get(current(holder), ())
        return [_current_slot(s) if isinstance(s, Slot) else s for s in found]

    def filled(self) -> list[Holder]:
        return list(self._sources)

    def has_sources(self, holder: Holder) -> bool:
        return holder in self._sources

    def add(self, holder: Holder, source: Source, *, has_parts: bool = True) -> None:
        self._sources[current(holder)].append(source)
        if not has_parts or source is Origin.DEFAULT or isinstance(source, Made):
            return
        if isinstance(source, Origin):
            self.expose(holder, source)
        else:
            self.share(holder, source)

    def part(self, holder: Holder, key: Hashable) -> Slot:
        objects = self.objects_in(holder)
        if key not in objects.parts:
            slot = objects.parts[key] = Slot()
            for origin in objects.origins:
                self.add(slot, origin)
        return _current_slot(objects.parts[key])

    def parts(self, holder: Holder) -> list[Slot]:
        """Those that some code uses."""
        return [_current_slot(slot) for slot in self.objects_in(holder).parts.values()]

    def exposure(self, holder: Holder) -> list[Origin]:
        return self.objects_in(holder).origins

    def expose(self, holder: Holder, origin: Origin) -> None:
        """Code that we do not see has the objects, and may put anything into them."""
        self._expose(self.objects_in(holder), origin)

    def share(self, first: Holder, second: Holder) -> None:
        pending = [(self.objects_in(first), self.objects_in(second))]
        while pending:
            kept, gone = (_current_objects(objects) for objects in pending.pop())
            if kept is gone:
                continue
            gone.merged_into = kept
            one_sided = [o for o in _OUTSIDE if (o in kept.origins) != (o in gone.origins)]
            kept.origins = [origin for origin in kept.origins if origin in gone.origins]
            for key, slot in gone.parts.items():
                ours, theirs = _current_slot(kept.parts.setdefault(key, slot)), _current_slot(slot)
                if ours is not theirs:
                    pending.append((self.objects_in(ours), self.objects_in(theirs)))
                    theirs.merged_into = ours
                    self._sources[ours] += self._sources.pop(theirs, [])
            for origin in one_sided:
                self._expose(kept, origin)

    def _expose(self, objects: Objects, origin: Origin) -> None:
        if origin not in objects.origins:
            objects.origins.append(origin)
            for slot in list(objects.parts.values()):
                self.add(slot, origin)

    def objects_in(self, holder: Holder) -> Objects:
        holder = current(holder)
        found = self._objects.get(holder)
        found = self._objects[holder] = _current_objects(found) if found else Objects()
        return found


def current(holder: Holder) -> Holder:
    return _current_slot(holder) if isinstance(holder, Slot) else holder


def _current_slot(slot: Slot) -> Slot:
    while slot.merged_into:
        slot.merged_into = slot = slot.merged_into.merged_into or slot.merged_into
    return slot


def _current_objects(objects: Objects) -> Objects:
    while objects.merged_into:
        objects.merged_into = objects = objects.merged_into.merged_into or objects.merged_into
    return objects
