"""`Condition="'$(Configuration)' == 'Debug' and Exists('a.props')"`: true, false or not known."""

from __future__ import annotations

import operator
import os
import re
from collections.abc import Callable, Iterator

from unsharp.projects.msbuild.expansion import UNKNOWN, Expander, closing
from unsharp.projects.msbuild.functions import version_of
from unsharp.projects.msbuild.paths import joined, located, unescape

_SIMPLE_TOKEN = re.compile(r"[=!<>]=|[\w.+-]+|\S")
_TRUTH = {"true": True, "on": True, "yes": True, "false": False, "off": False, "no": False}
_ORDERS: dict[str, Callable[..., bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def decide(condition: str, expander: Expander) -> bool | None:
    if not condition.strip():
        return True
    try:
        return _Condition(condition, expander).value()
    except (ValueError, IndexError, RecursionError):
        return None


def _tokens(text: str) -> Iterator[str]:
    while text := text.lstrip():
        if text.startswith(("'", "$(", "@(", "%(")):
            end = closing(text, int(text[0] != "'")) + 1
        else:
            end = len(_SIMPLE_TOKEN.findall(text)[0])
        yield text[:end]
        text = text[end:]


class _Condition:
    def __init__(self, text: str, expander: Expander) -> None:
        self._pending = ["", *reversed(list(_tokens(text)))]
        self._expander = expander

    def value(self) -> bool | None:
        value = self._chain("or")
        self._expect("")
        return value

    def _takes(self, word: str) -> bool:
        is_next = self._pending[-1].lower() == word
        if is_next:
            self._pending.pop()
        return is_next

    def _expect(self, word: str) -> None:
        if not self._takes(word):
            raise ValueError(word)

    def _chain(self, word: str) -> bool | None:
        values: list[bool | None] = []
        while not values or self._takes(word):
            values.append(self._chain("and") if word == "or" else self._test())
        deciding = word == "or"
        return deciding if deciding in values else None if None in values else not deciding

    def _test(self) -> bool | None:
        if self._takes("!"):
            value = self._test()
            return None if value is None else not value
        if self._takes("("):
            value = self._chain("or")
            self._expect(")")
            return value
        left = self._operand()
        if self._takes("("):
            argument = self._operand()
            self._expect(")")
            return None if left is None or argument is None else self._call(left, argument)
        if self._pending[-1] not in ("==", "!=", *_ORDERS):
            return _TRUTH.get((left or "").lower())
        symbol, right = self._pending.pop(), self._operand()
        return None if left is None or right is None else _compare(left, symbol, right)

    def _operand(self) -> str | None:
        token = self._pending.pop()
        value = self._expander.expand(token[1:-1] if token.startswith("'") else token)
        return None if re.search(rf"[@%]\(|{UNKNOWN}", value) else unescape(value)

    def _call(self, name: str, path: str) -> bool | None:
        if name.lower() == "exists":
            return bool(path) and os.path.exists(located(joined(self._expander.folder, path)))
        return path.endswith(("/", "\\")) if name.lower() == "hastrailingslash" else None


def _compare(left: str, symbol: str, right: str) -> bool | None:
    if symbol in _ORDERS:
        are_versions = all(re.fullmatch(r"v?\d+(\.\d+)*", side) for side in (left, right))
        return _ORDERS[symbol](version_of(left), version_of(right)) if are_versions else None
    return (_meaning(left) == _meaning(right)) == (symbol == "==")


def _meaning(text: str) -> tuple[str, object]:
    """`8` equals `8.0`, and `on` equals `True`."""
    if re.fullmatch(r"-?\d+(\.\d+)?", text):
        return "number", float(text)
    return "word", _TRUTH.get(text.lower(), text.lower())
