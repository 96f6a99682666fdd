"""For `unittest.mock`: answers that depend on the arguments, and matchers for those."""

from __future__ import annotations

from collections.abc import Callable, Generator
from functools import partial
from inspect import isfunction
from typing import Any, Self, get_overloads
from unittest.mock import Mock, NonCallableMock, create_autospec

__all__ = [
    "Finished",
    "Matching",
    "assert_set_ups_used",
    "count_calls",
    "mock_of",
    "when",
    "when_read",
]


class Matching:
    """Equal to every value that passes the test."""

    def __init__(self, test: Callable[[Any], bool]) -> None:
        self._test = test

    def __eq__(self, value: object) -> bool:
        return self._test(value)


class Finished:
    """A result that can be awaited any number of times."""

    def __init__(self, result: object) -> None:
        self._result = result

    def __await__(self) -> Generator[None, None, object]:
        yield from ()
        return self._result


class SetUp:
    """What a mocked method does for some arguments."""

    def __init__(self, wanted: tuple[object, ...], default: object) -> None:
        self.wanted = wanted
        self.is_expected = False
        self.was_used = False
        self._default = default
        self._takes_turns = False
        self._actions: list[Callable[..., object]] = []
        self._answers: list[Callable[..., object]] = []

    def returns(self, value: object) -> Self:
        return self.computes(lambda *_: value)

    def computes(self, compute: Callable[..., object], takes_arguments: bool = True) -> Self:
        self._answers.append(compute if takes_arguments else lambda *_: compute())
        return self

    def raises(self, error: BaseException) -> Self:
        def fail() -> None:
            raise error

        return self.computes(fail, takes_arguments=False)

    def calls(self, action: Callable[..., object], takes_arguments: bool = True) -> Self:
        self._actions.append(action if takes_arguments else lambda *_: action())
        return self

    def in_turn(self) -> Self:
        """Each answer serves one call."""
        self._takes_turns = True
        return self

    def expect(self) -> Self:
        self.is_expected = True
        return self

    def answer(self, *given: object) -> object:
        self.was_used = True
        for action in self._actions:
            action(*given)
        if not self._answers:
            return self._default
        return (self._answers.pop(0) if self._takes_turns else self._answers[-1])(*given)


class _SetUps(list[SetUp]):
    """The `side_effect` of a method. The last set-up that fits a call answers it."""

    def __init__(self, default: object, is_strict: bool) -> None:
        self.default = default
        self._is_strict = is_strict

    def __call__(self, *args: object, **kwargs: object) -> object:
        given = *args, *kwargs.values()
        for set_up in reversed(self):
            if _fits(set_up.wanted, given):
                return set_up.answer(*given)
        assert not self._is_strict, f"a strict mock has no set-up for {given}"
        return self.default


def _fits(wanted: tuple[object, ...], given: tuple[object, ...]) -> bool:
    return len(wanted) == len(given) and all(w == g for w, g in zip(wanted, given, strict=True))


def mock_of(kind: type, /, is_strict: bool = False, **defaults: object) -> Any:
    """Until it is set up, a member gives its default, or else None."""
    mock = create_autospec(kind, instance=True)
    for name in {*dir(kind), *defaults}:
        if name.startswith("__"):
            continue
        member = getattr(kind, name, None)
        if isfunction(member) and get_overloads(member):  # It picks one of the mocked methods.
            setattr(mock, name, partial(member, mock))
        elif callable(member):
            setattr(mock, name, Mock(side_effect=_SetUps(defaults.get(name), is_strict)))
        elif name in defaults:
            setattr(mock, name, defaults[name])
    return mock


def when(method: Any, *wanted: object) -> SetUp:
    set_ups: _SetUps = method.side_effect
    set_ups.append(SetUp(wanted, set_ups.default))
    return set_ups[-1]


def when_read(mock: NonCallableMock, name: str) -> SetUp:
    set_up = SetUp((), getattr(mock, name, None))
    setattr(type(mock), name, property(lambda _: set_up.answer()))  # Each mock has its own class.
    return set_up


def count_calls(method: Any, *wanted: object) -> int:
    return sum(_fits(wanted, (*call.args, *call.kwargs.values())) for call in method.call_args_list)


def assert_set_ups_used(mock: Any, only_marked: bool) -> None:
    for name, method in mock._mock_children.items():
        set_ups = getattr(method, "side_effect", None)
        for set_up in set_ups if isinstance(set_ups, _SetUps) else ():
            is_wanted = set_up.is_expected or not only_marked
            assert set_up.was_used or not is_wanted, f"{name} was not called with {set_up.wanted}"
