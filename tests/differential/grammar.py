"""Expands a grammar whose symbols are words in capitals."""

from __future__ import annotations

import itertools
import re
from random import Random

_SYMBOL = re.compile(r"\b[A-Z]{3,}(?:_[A-Z]+)*\b")


class Grammar:
    """Each program draws on only a few of the rules, so that proofs about it can succeed.

    The first rule of a symbol is always there, and must lead to an end. A rule that starts with
    `!` is rare: it is what a proof must not overlook. `NEW` is a new name, the same in one rule.
    """

    def __init__(self, seed: int, rules: dict[str, list[str]], share: float = 0.45) -> None:
        self.random = Random(seed)
        self._numbers = itertools.count()
        self._rules = {
            symbol: [first, *(rule.removeprefix("!") for rule in rest if self._has(rule, share))]
            for symbol, (first, *rest) in rules.items()
        }

    def _has(self, rule: str, share: float) -> bool:
        return self.random.random() < (share / 6 if rule.startswith("!") else share)

    def expand(self, text: str, depth: int = 4) -> str:
        name = f"v{next(self._numbers)}"

        def replace(found: re.Match[str]) -> str:
            if found[0] == "NEW":
                return name
            rules = self._rules[found[0]]
            return self.expand(self.random.choice(rules) if depth > 0 else rules[0], depth - 1)

        return _SYMBOL.sub(replace, text)

    def lines(self, symbol: str, least: int, most: int) -> str:
        count = self.random.randint(least, most)
        return "".join(f"        {self.expand(symbol)}\n" for _ in range(count))
