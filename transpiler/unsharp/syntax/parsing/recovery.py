"""After a syntax error: report it, give up one statement or member, and go on with the next."""

from __future__ import annotations

from functools import cached_property
from typing import Protocol

from antlr4 import RecognitionException

from unsharp.syntax.context import Context
from unsharp.syntax.parsing.expectations import AT_FOUND_TOKEN, complaint
from unsharp.syntax.parsing.lookahead import Position
from unsharp.syntax.tokens import ACCESS_MODIFIERS, MODIFIERS, TYPE_KEYWORDS, Tokens, tag_set

# The rules that can be given up, to become a `Broken` node.
UNITS = tag_set("statement member topItem namespaceItem")
# The rule of the items in each kind of list.
ITEM_RULES = {
    "unit": "topItem",
    "namespaceDeclaration": "namespaceItem",
    "typeBody": "member",
    "block": "statement",
    "switchStatement": "statement",
}
STATEMENT_KEYWORDS = tag_set("if for foreach while do switch try return break continue throw")
BEFORE_BLOCK = tag_set(") else try catch finally do =>")
# What shows that a statement or member goes on after its closing brace.
AFTER_BRACES = tag_set("else catch finally ; ) ] , . =")


class Driver(Position, Protocol):
    def parse_rule(self, rule: str) -> Context: ...


class Recovery:
    def __init__(self, tokens: Tokens, parser: Driver) -> None:
        self.tokens = tokens
        self.tags = tokens.tags
        self.parser = parser
        self._last_reported = 0

    def unexpected(self, expected: str = "") -> Exception:
        """Report the error, and return what carries it out to the nearest unit."""
        self._complain(expected)
        error: Exception = RecognitionException()
        return error

    def missing(self, expected: str) -> int | None:
        """The parser needs another token than it has. Carry on if the intent is plain."""
        context = self.parser.context
        if expected in ("}", "EOF") and context.rule in ITEM_RULES:
            return self._finish_list(context, expected)
        token = self.parser.index
        ends_line = self.tags[token] in ("}", "EOF") or self.tokens.starts_line(token)
        if expected == ";" and ends_line and self._needs_no_semicolon(context):
            return None if context.parent.parent.rule == "topItem" else token - 1
        if expected == ";" and ends_line and context.rule != "forStatement":
            self._complain(expected)
            return token - 1
        raise self.unexpected(expected)

    def _needs_no_semicolon(self, context: Context) -> bool:
        """A snippet may end with a bare expression, or be nothing but such lines."""
        rules = [outer.rule for outer in context.outwards()]
        if context.rule != "expressionStatement" or "block" in rules:
            return False
        is_last = self.tags[self.parser.index] == "EOF" and rules[2] == "topItem"
        return is_last or not self._has_semicolons

    @cached_property
    def _has_semicolons(self) -> bool:
        return ";" in self.tags

    def _finish_list(self, context: Context, closer: str) -> int | None:
        """Read the rest of a list that has stopped at a token which starts no item."""
        parser = self.parser
        while self.tags[parser.index] not in (closer, "EOF") and not self._lacks_brace(context):
            if context.rule != "switchStatement":
                context.items.append(parser.parse_rule(ITEM_RULES[context.rule]))
            elif self.tags[parser.index] in ("case", "default"):
                context.sections.append(parser.parse_rule("switchSection"))
            elif context.sections:
                context.sections[-1].items.append(parser.parse_rule("statement"))
            else:
                raise self.unexpected("case")
        if self.tags[parser.index] != closer:
            self._complain(closer)
            return None
        parser.index += 1
        return parser.index - 1

    def _lacks_brace(self, context: Context) -> bool:
        """Whether a body has run into something that belongs after its end."""
        if context.rule not in ("block", "switchStatement"):
            return False
        token = self.parser.index
        if self.tags[token] in ("catch", "finally"):
            return any(outer.rule == "tryStatement" for outer in context.outwards())
        while self.tags[token] in MODIFIERS and self.tags[token] not in ACCESS_MODIFIERS:
            token += 1
        return self.tags[token] in ACCESS_MODIFIERS or self.tags[token] in TYPE_KEYWORDS

    def _complain(self, expected: str) -> None:
        tokens, token = self.tokens, self.parser.index
        follows_error = token == self._last_reported and self.tags[token] != "EOF"
        self._last_reported = token
        if follows_error or "FLAWED" in self.tags[token - 1 : token + 1]:
            return
        code, missing = complaint(tokens, self.parser.context, token, expected)
        start, end = tokens.starts[token], tokens.end(token)
        if (code not in AT_FOUND_TOKEN and tokens.starts_line(token)) or self.tags[token] == "EOF":
            start = end = tokens.end(token - 1)
        text = tokens.texts[token]
        found = f"'{text.splitlines()[0][:40]}'" if text.strip() else "the end of the file"
        tokens.error(code, start, end, found=found, word=text, expected=missing)

    def recover(self) -> None:
        context = self.parser.context
        if context.rule not in UNITS:
            raise RecognitionException
        context.is_broken = True
        self.parser.index = max(self._end_of_unit(context.start), self.parser.index)
        if self.parser.index == context.start and not self._is_closing(context):
            self.parser.index += 1

    def _is_closing(self, context: Context) -> bool:
        """Whether the current token ends a list around `context`."""
        tag = self.tags[self.parser.index]
        return tag == "EOF" or (tag == "}" and context.rule != "topItem")

    def _end_of_unit(self, start: int) -> int:
        tags, failure = self.tags, self.parser.index
        if failure == start and tags[start] != "FLAWED":
            return start
        token = start
        if tags[start] == "for" and start + 1 in self.tokens.partners:
            token = self.tokens.after_brackets(start + 1)
        while tags[token] not in ("}", "EOF"):
            tag = tags[token]
            if token >= failure and token > start and self._starts_unit(token):
                break
            token = self._past_braces(start, token, failure) if tag == "{" else token + 1
            if token <= failure:
                continue
            if tag == ";" and not (tags[token] == "else" and tags[start] == "if"):
                break
            is_loop_end = tags[start] == "do" and tags[token] == "while"
            if tag == "{" and tags[token] not in AFTER_BRACES and not is_loop_end:
                break
            if tag == "FLAWED" and self.tokens.starts_line(token):
                break
        return token

    def _starts_unit(self, token: int) -> bool:
        tag = self.tags[token]
        is_body = self.tags[token - 1] in BEFORE_BLOCK or self.tags[token - 1] == "}"
        is_statement = tag in STATEMENT_KEYWORDS and not is_body
        return (is_statement or tag in ACCESS_MODIFIERS) and self.tokens.starts_line(token)

    def _past_braces(self, start: int, brace: int, failure: int) -> int:
        """A body that follows the error is still parsed, for the errors that it may hold."""
        header = set(self.tags[start:brace])
        rule = ""
        if header & TYPE_KEYWORDS:
            rule = "" if "enum" in header else "typeBody"
        elif self.tags[brace - 1] in BEFORE_BLOCK and not header & {"switch", "new", "is"}:
            rule = "block"
        if brace < failure or not rule:
            return self.tokens.partners.get(brace, brace) + 1
        self.parser.index = brace
        self.parser.parse_rule(rule)
        return self.parser.index
