"""`#if` and the other directives."""

from __future__ import annotations

import re
from dataclasses import dataclass

from unsharp.diagnostics import syntax as errors
from unsharp.syntax import limits
from unsharp.syntax.lexing.strings import BREAKS
from unsharp.syntax.tokens import Tokens

DIRECTIVE = rf"#[^\S{BREAKS}]*(\w+|[!:]?)([^{BREAKS}]*)"
NEXT_DIRECTIVE = rf"[{BREAKS}][^\S{BREAKS}]*{DIRECTIVE}"
CONDITIONALS = ("if", "elif", "else", "endif")
# `#!` and `#:` head a file-based program.
IGNORED = ("pragma", "nullable", "line", "warning", "!", ":")


@dataclass
class Conditional:
    """An `#if` whose `#endif` has not come yet."""

    is_active: bool
    # Whether the branches to come are all skipped.
    is_decided: bool
    has_else: bool = False


class Preprocessor:
    def __init__(self, tokens: Tokens, text: str, defines: frozenset[str]) -> None:
        self.tokens = tokens
        self.text = text
        self.defines = set(defines)
        self.conditionals: list[Conditional] = []
        self.open_regions = 0

    @property
    def is_active(self) -> bool:
        return not self.conditionals or self.conditionals[-1].is_active

    def run(self, start: int) -> int:
        """Obey the directive here, skip the text that it switches off, and return the end."""
        line = re.compile(DIRECTIVE).match(self.text, start)
        while line:
            if line[1] in CONDITIONALS:
                self._branch(line)
            elif self.is_active:
                self._obey(line)
            if self.is_active:
                return line.end()
            line = re.compile(NEXT_DIRECTIVE).search(self.text, line.end())
        return len(self.text)

    def finish(self) -> None:
        if self.conditionals or self.open_regions:
            code = errors.ENDIF_EXPECTED if self.conditionals else errors.ENDREGION_EXPECTED
            self.tokens.error(code, len(self.text), len(self.text))

    def _obey(self, line: re.Match[str]) -> None:
        name, argument = line[1], line[2].partition("//")[0].strip()
        if name in ("define", "undef"):
            if len(self.tokens.tags) > 1:
                self.tokens.error(errors.LATE_DEFINE, *line.span(1), name=name)
            elif name == "define":
                self.defines.add(argument)
            else:
                self.defines.discard(argument)
        elif name == "region":
            self.open_regions += 1
        elif name == "endregion" and self.open_regions:
            self.open_regions -= 1
        elif name == "endregion":
            self.tokens.error(errors.UNEXPECTED_DIRECTIVE, *line.span(1), name=name)
        elif name == "error":
            self.tokens.error(errors.ERROR_DIRECTIVE, *line.span(2), text=line[2].strip())
        elif name not in IGNORED:
            self.tokens.error(errors.UNKNOWN_DIRECTIVE, *line.span(1), name=name)

    def _branch(self, line: re.Match[str]) -> None:
        name = line[1]
        if name == "if":
            self.conditionals.append(Conditional(is_active=False, is_decided=not self.is_active))
        elif not self.conditionals or (name != "endif" and self.conditionals[-1].has_else):
            self.tokens.error(errors.UNEXPECTED_DIRECTIVE, *line.span(1), name=name)
            return
        if name == "endif":
            self.conditionals.pop()
            return
        current = self.conditionals[-1]
        current.has_else = name == "else"
        current.is_active = not current.is_decided and (current.has_else or self._holds(line))
        current.is_decided |= current.is_active

    def _holds(self, line: re.Match[str]) -> bool:
        words = re.findall(r"\w+|&&|\|\||[=!]=|\S", line[2].partition("//")[0])
        try:
            return Condition(words, self.defines).evaluate()
        except ValueError:
            self.tokens.error(errors.BAD_CONDITION, *line.span(2))
            return False


class Condition:
    """The expression of an `#if`. A malformed one raises ValueError."""

    # From the loosest binding to the tightest.
    LEVELS = (("||",), ("&&",), ("==", "!="))

    def __init__(self, words: list[str], defines: set[str]) -> None:
        self.pending = ["", *reversed(words)]
        self.defines = defines

    def evaluate(self) -> bool:
        if self.pending.count("(") + self.pending.count("!") > limits.BRACKET_DEPTH.most:
            raise ValueError
        value = self._binary(0)
        self._expect("")
        return value

    def _expect(self, word: str) -> None:
        if self.pending.pop() != word:
            raise ValueError

    def _binary(self, level: int) -> bool:
        if level == len(self.LEVELS):
            return self._operand()
        left = self._binary(level + 1)
        while self.pending[-1] in self.LEVELS[level]:
            operator = self.pending.pop()
            right = self._binary(level + 1)
            results = {"||": left or right, "&&": left and right, "==": left == right}
            left = results.get(operator, left != right)
        return left

    def _operand(self) -> bool:
        word = self.pending.pop()
        if word == "!":
            return not self._operand()
        if word == "(":
            value = self._binary(0)
            self._expect(")")
            return value
        if not word.isidentifier():
            raise ValueError
        return word == "true" or (word != "false" and word in self.defines)
