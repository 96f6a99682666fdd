"""Runs the generated parser on our token lists.

The generated rules call a token stream, a predictor and an error handler. ANTLR's own are general
and slow, so this one object plays all three. The method names in camel case are ANTLR's.
"""

from __future__ import annotations

from typing import Any

from antlr4 import RecognitionException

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
        self._ctx: Any = Context(None, 0)
        self._input = self._interp = self._errHandler = self

    state = 0

    @property
    def context(self) -> Context:
        context: Context = self._ctx
        return context

    def parse_rule(self, rule: str) -> Context:
        context: Context = getattr(self, rule)()
        return context

    # Rules

    def enterRule(self, context: Context, state: int, rule: int) -> None:
        context.start = self.index
        self._ctx = context
        self.depth += 1
        if self.depth > limits.RULE_DEPTH.most:
            raise limits.LimitError(limits.RULE_DEPTH, self.tokens.span(self.index))

    def exitRule(self) -> None:
        context = self._ctx
        context.stop = self.index
        self._ctx = context.parent
        self._ctx.last = context
        self.depth -= 1

    def enterOuterAlt(self, context: Context, alternative: int) -> None:
        pass

    def adaptivePredict(self, stream: object, decision: int, context: Context) -> int:
        table, default = DECISIONS[decision]
        choice = table.get(self.kinds[self.index], default)
        alternative: int = choice if type(choice) is int else choice(self)
        if not alternative:
            raise self.recovery.unexpected()
        return alternative

    # Tokens

    def LA(self, distance: int) -> int:
        return self.kinds[self.index]

    def LT(self, distance: int) -> int:
        return self.index

    def consume(self) -> None:
        self.index += 1

    def match(self, kind: int) -> int | None:
        index = self.index
        if self.kinds[index] != kind:
            return self.recovery.missing(TAGS[kind])
        self.index = index + 1
        return index

    # Errors

    def getCurrentToken(self) -> int:
        return self.index

    def getInputStream(self) -> None:
        pass

    def sync(self, parser: object) -> None:
        pass

    reportMatch = sync

    def recoverInline(self, parser: object) -> None:
        raise self.recovery.unexpected()

    def reportError(self, parser: object, error: RecognitionException) -> None:
        self.recovery.report(error)

    def recover(self, parser: object, error: RecognitionException) -> None:
        self.recovery.recover(error)
