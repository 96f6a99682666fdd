"""How large and how deep a file may be. Each limit is far above what real code needs."""

from typing import NamedTuple

from unsharp.source import Span


class Limit(NamedTuple):
    most: int
    what: str
    advice: str


FILE_SIZE = Limit(10_000_000, "the number of characters in this file", "Split the file.")
# Together these two bound the memory that a file can take.
LINE_COUNT = Limit(500_000, "the number of lines in this file", "Split the file.")
TOKEN_COUNT = Limit(1_000_000, "the number of tokens in this file", "Split the file.")
BRACKET_DEPTH = Limit(
    200, "the nesting of brackets here", "Move the inner part into a variable or a method."
)
RULE_DEPTH = Limit(
    2_500, "the nesting of syntax here", "Move the inner part into a variable or a method."
)
CHAIN_LENGTH = Limit(
    5_000, "the length of this chain of operators, calls or branches", "Split it into several."
)
# Found while the file is read, so that a huge expression is refused at once.
STRETCH = Limit(
    50_000, "the number of tokens without a comma, semicolon or brace", "Split the expression."
)
ERROR_COUNT = Limit(200, "the number of syntax errors in this file", "Check that the file is C#.")


class LimitError(Exception):
    def __init__(self, limit: Limit, span: Span) -> None:
        super().__init__(limit.what)
        self.limit = limit
        self.span = span
