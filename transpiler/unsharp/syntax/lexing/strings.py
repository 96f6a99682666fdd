"""String literals: regular, verbatim and raw, each with or without interpolation."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import accumulate

from unsharp.diagnostics import syntax as errors
from unsharp.source import LINE_END
from unsharp.syntax.lexing.literals import LiteralError, unescape
from unsharp.syntax.tokens import Tokens

BREAKS = "\r\n\x85\u2028\u2029"
OPENING = re.compile(r'([$@]*)("+)')
# Text up to the next quote or brace, or to the end of the line where that ends the string.
REGULAR_TEXT = re.compile(rf'(?:[^"\\{{}}{BREAKS}]+|\\[^{BREAKS}]?)*+')
ANY_TEXT = re.compile(r'[^"{}]*')
RUN = re.compile(r'"+|\{+|\}+')
REST_OF_LINE = re.compile(rf"[^\S{BREAKS}]*(?:{LINE_END.pattern})")


class StringScanner:
    """Reads one string. `scan_hole` reads the tokens of a hole, and returns where they end."""

    def __init__(
        self, tokens: Tokens, text: str, start: int, scan_hole: Callable[[int], int]
    ) -> None:
        opening = OPENING.match(text, start)
        assert opening
        prefix, quotes = opening.groups()
        self.tokens = tokens
        self.text = text
        self.start = start
        self.scan_hole = scan_hole
        self.is_verbatim = "@" in prefix
        self.is_raw = len(quotes) >= 3 and not self.is_verbatim
        self.quotes = len(quotes) if self.is_raw else 1
        # How many braces open a hole.
        self.braces = prefix.count("$") if self.is_raw else int("$" in prefix)
        self.position = start + len(prefix) + self.quotes
        self.is_multiline = self.is_raw and bool(REST_OF_LINE.match(text, self.position))

    def scan(self) -> int:
        """Add the tokens, and return where the string ends."""
        tokens = self.tokens
        first = len(tokens.tags)
        try:
            if self.braces:
                self._interpolated()
            else:
                self._plain()
        except LiteralError as error:
            tokens.error(error.code, error.offset, error.offset + 1)
            del tokens.tags[first:], tokens.texts[first:], tokens.starts[first:]
            for token in [token for token in tokens.values if token >= first]:
                del tokens.values[token]
            tokens.add("FLAWED", self.text[self.start : self.position], self.start)
        return self.position

    def _plain(self) -> None:
        start = self.position
        self._skip_text()
        piece = self.text[start : self.position]
        self.position += self.quotes
        (value,) = self._decoded([(start, piece)])
        kind = "string"
        if self.text.startswith(("u8", "U8"), self.position):
            kind = "utf8"
            self.position += 2
        spelling = self.text[self.start : self.position]
        self.tokens.add("LITERAL", spelling, self.start, (kind, value))

    def _interpolated(self) -> None:
        tokens = self.tokens
        tokens.add("STRING_START", self.text[self.start : self.position], self.start)
        pieces = []
        while True:
            start = self.position
            self._skip_text()
            pieces.append(len(tokens.tags))
            tokens.add("STRING_TEXT", self.text[start : self.position], start)
            if self.text[self.position] == '"':
                break
            self._hole()
        self._take("STRING_END", self.quotes)
        values = self._decoded([(tokens.starts[piece], tokens.texts[piece]) for piece in pieces])
        for piece, value in zip(pieces, values, strict=True):
            tokens.values[piece] = ("string", value)

    def _take(self, tag: str, length: int) -> None:
        self.tokens.add(tag, self.text[self.position : self.position + length], self.position)
        self.position += length

    def _skip_text(self) -> None:
        """Move to the closing quotes, or to the braces that open a hole."""
        pattern = ANY_TEXT if self.is_raw or self.is_verbatim else REGULAR_TEXT
        while True:
            start = self.position
            self.position = _end_of(pattern, self.text, start)
            if self.is_raw and not self.is_multiline:
                line_end = LINE_END.search(self.text, start, self.position)
                self.position = line_end.start() if line_end else self.position
            run = RUN.match(self.text, self.position)
            if not run:
                raise self._unclosed()
            literal = self._literal_marks(run[0])
            self.position += literal
            if literal < len(run[0]):
                return

    def _literal_marks(self, run: str) -> int:
        """How many of these quotes or braces are only text."""
        count = len(run)
        if run[0] == '"':
            if not self.is_raw:
                return count - count % 2 if self.is_verbatim else 0
            if count > self.quotes:
                self.position += count
                raise LiteralError(errors.TOO_MANY_QUOTES, self.position - 1)
            return count if count < self.quotes else 0
        if not self.braces:
            return count
        literal = count - count % 2
        if self.is_raw:
            literal = count if count < self.braces else count - self.braces
        if run[0] == "}" and literal < count:
            self.tokens.error(errors.STRAY_BRACE, self.position, self.position + count)
            return count
        return literal

    def _unclosed(self) -> LiteralError:
        if self.is_raw:
            return LiteralError(errors.UNCLOSED_RAW_STRING, self.position)
        if self.braces and not self.is_verbatim:
            return LiteralError(errors.UNCLOSED_STRING, self.position - 1)
        code = errors.UNCLOSED_STRING if self.is_verbatim else errors.NEWLINE_IN_CONSTANT
        return LiteralError(code, self.start)

    def _hole(self) -> None:
        opening = self.position
        self._take("HOLE_START", self.braces)
        self.position = self.scan_hole(self.position)
        if self.text.startswith(":", self.position):
            start = self.position
            self.position = _end_of(ANY_TEXT, self.text, start)
            spelling = self.text[start : self.position]
            value = spelling[1:] if self.is_raw else self._unescaped(start + 1, spelling[1:])
            self.tokens.add("HOLE_FORMAT", spelling, start, ("string", value))
        if not self.text.startswith("}" * self.braces, self.position):
            line_end = LINE_END.search(self.text, opening)
            self.position = line_end.start() if line_end else len(self.text)
            raise LiteralError(errors.UNCLOSED_HOLE, opening)
        self._take("HOLE_END", self.braces)

    def _decoded(self, pieces: list[tuple[int, str]]) -> list[str]:
        """The value of each piece of text, given with its position."""
        if self.is_multiline:
            return self._dedented(pieces)
        if self.is_raw:
            return [text for _, text in pieces]
        return [self._unescaped(start, text) for start, text in pieces]

    def _unescaped(self, start: int, text: str) -> str:
        if self.braces:
            text = text.replace("{{", "{").replace("}}", "}")
        if self.is_verbatim:
            return text.replace('""', '"')
        try:
            return unescape(text)
        except LiteralError as error:
            self.tokens.error(error.code, start + error.offset, start + error.offset + 2)
            return text

    def _dedented(self, texts: list[tuple[int, str]]) -> list[str]:
        """Drop the first and the last line, and the last one's indentation from all the others."""
        pieces = [re.split(f"({LINE_END.pattern})", text) for _, text in texts]
        *ending, indentation = pieces[-1]
        if not ending or indentation.strip():
            raise LiteralError(errors.RAW_DELIMITER, self.position - self.quotes)
        pieces[-1] = ending[:-1]
        for (start, _), parts in zip(texts, pieces, strict=True):
            starts = list(accumulate(map(len, parts), initial=start))
            for index in range(2, len(parts), 2):
                line = parts[index]
                ends_at_hole = parts is not pieces[-1] and index == len(parts) - 1
                if not line.startswith(indentation) and (line.strip() or ends_at_hole):
                    raise LiteralError(errors.RAW_INDENTATION, starts[index])
                parts[index] = line[len(indentation) :]
        del pieces[0][:2]
        return ["".join(parts) for parts in pieces]


def _end_of(pattern: re.Pattern[str], text: str, start: int) -> int:
    found = pattern.match(text, start)
    return found.end() if found else start
