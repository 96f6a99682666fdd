"""Whether some tokens could be a type, and where it would end. 0 stands for "they could not"."""

from __future__ import annotations

from unsharp.syntax import limits
from unsharp.syntax.tokens import EXPRESSION_STARTS, PREDEFINED_TYPES, Tokens

GREATER = (">", "JOINED_GREATER")


class TypeScanner:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.tags = tokens.tags
        self._ends: dict[int, int] = {}
        self._depth = 0

    def end(self, start: int) -> int:
        end = self._ends.get(start)
        if end is None:
            end = self._ends[start] = self._scan(start, is_tested=False)
        return end

    def tested_end(self, start: int) -> int:
        """For a type after `is`, `as` or `case`."""
        return self._scan(start, is_tested=True)

    def is_typed_name(self, start: int) -> bool:
        return self.tags[self.end(start)] == "IDENTIFIER"

    def is_suffix(self, token: int, is_tested: bool) -> bool:
        """Whether this `?`, `*` or `[` continues a type."""
        tags = self.tags
        if tags[token] == "[":
            return tags[token + 1] in ("]", ",")
        if not is_tested or tags[token + 1] not in EXPRESSION_STARTS:
            return True
        if tags[token + 1] != "[" or not self.is_suffix(token + 1, is_tested):
            return False
        return tags[self.tokens.after_brackets(token + 1)] != ":"

    def name_end(self, start: int) -> int:
        """Of one part of a dotted name: `A`, `A<B>` or `global::A`."""
        tags = self.tags
        if tags[start] != "IDENTIFIER":
            return 0
        end = start + 1
        if tags[end] == "::" and tags[end + 1] == "IDENTIFIER":
            end += 2
        return (tags[end] == "<" and self.arguments_end(end)) or end

    def arguments_end(self, less: int) -> int:
        tags = self.tags
        token = less + 1
        while tags[token] == ",":
            token += 1
        if tags[token] in GREATER:
            return token + 1
        if self._depth > limits.BRACKET_DEPTH.most:
            raise limits.LimitError(limits.BRACKET_DEPTH, self.tokens.span(less))
        self._depth += 1
        token = self.end(less + 1)
        while tags[token] == ",":
            token = self.end(token + 1)
        self._depth -= 1
        return token + 1 if tags[token] in GREATER else 0

    def _scan(self, token: int, is_tested: bool) -> int:
        tags = self.tags
        if tags[token] == "ref":
            token += 2 if tags[token + 1] == "readonly" else 1
        token = self._unsuffixed_end(token)
        while tags[token] in ("?", "*", "[") and self.is_suffix(token, is_tested):
            token = self.tokens.after_brackets(token) if tags[token] == "[" else token + 1
        return token

    def _unsuffixed_end(self, token: int) -> int:
        tags = self.tags
        if tags[token] == "IDENTIFIER":
            token = self.name_end(token)
            while tags[token] == "." and tags[token + 1] == "IDENTIFIER":
                token = self.name_end(token + 1)
            return token
        if tags[token] in PREDEFINED_TYPES:
            return token + 1
        if tags[token] == "(":
            return self._tuple_end(token)
        if tags[token] == "delegate" and tags[token + 1] == "*":
            return self._function_pointer_end(token)
        return 0

    def _tuple_end(self, token: int) -> int:
        tags = self.tags
        count = 0
        while not count or tags[token] == ",":
            token = self.end(token + 1)
            token += tags[token] == "IDENTIFIER"
            count += 1
        return token + 1 if count > 1 and tags[token] == ")" else 0

    def _function_pointer_end(self, token: int) -> int:
        depth = 0
        while self.tags[token] not in (";", "{", "}", "EOF"):
            tag = self.tags[token]
            token += 1
            depth += (tag == "<") - (tag in GREATER)
            if tag in GREATER and not depth:
                return token
        return 0
