"""Runs the generated parser on our token lists.

ANTLR's own token stream, prediction and error handling are general and slow, so the generated
rules call these methods instead. The names in camel case are ANTLR's.
"""

from __future__ import annotations

from typing import NoReturn

from unsharp.syntax import limits
from unsharp.syntax.context import Context
from unsharp.syntax.generated.parser import CSharpParser
from unsharp.syntax.generated.tables import DECISIONS, KINDS
from unsharp.syntax.parsing.lookahead import Lookahead
from unsharp.syntax.parsing.recovery import Recovery
from unsharp.syntax.parsing.retagging import retag
from unsharp.syntax.parsing.type_scanner import TypeScanner
from unsharp.syntax.tokens import Tokens

TAGS = {kind: tag for tag, kind in KINDS.items()}
# How far a predicate may look past the end of the file.
PADDING = 4


class Parser(CSharpParser):
    def __init__(self, tokens: Tokens) -> None:
        for _ in range(PADDING):
            tokens.add("EOF", "", tokens.starts[-1])
        types = TypeScanner(tokens)
        retag(tokens, types)
        self.tokens = tokens
        self.kinds = [0, *map(KINDS.__getitem__, tokens.tags[1:])]
        self.index = 1
        self.depth = 0
        self.ahead = Lookahead(tokens, types, self)
        self.recovery = Recovery(tokens, self)
        self.context = Context()

    def parse_rule(self, rule: str) -> Context:
        context: Context = getattr(self, rule)()
        return context

    def enterRule(self, context: Context) -> None:
        context.start = self.index
        context.parent = self.context
        self.context = context
        self.depth += 1
        if self.depth > limits.RULE_DEPTH.most:
            raise limits.LimitError(limits.RULE_DEPTH, self.tokens.span(self.index))

    def exitRule(self) -> None:
        context = self.context
        context.stop = self.index
        self.context = context.parent
        self.context.last = context
        # Without the way back up, the tree has no cycles and is freed as soon as it is dropped.
        context.parent = None
        self.depth -= 1

    def predict(self, decision: int) -> int:
        table, default = DECISIONS[decision]
        choice = table.get(self.kinds[self.index], default)
        alternative: int = choice if type(choice) is int else choice(self)
        return alternative or self.refuse()

    def consume(self) -> None:
        self.index += 1

    def match(self, kind: int) -> int | None:
        index = self.index
        if self.kinds[index] != kind:
            return self.recovery.missing(TAGS[kind])
        self.index = index + 1
        return index

    def refuse(self) -> NoReturn:
        raise self.recovery.unexpected()
