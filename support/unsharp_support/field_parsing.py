"""Delimited and fixed-width text. Unlike `csv`, it trims, and takes comments and any delimiters."""

import re
from collections import deque
from collections.abc import Iterable
from io import TextIOBase, TextIOWrapper
from typing import Any

from unsharp_support.area_errors import MalformedLineError
from unsharp_support.streams import read_lines

__all__ = ["FieldReader"]


class FieldReader:
    """`source` is a path or a file."""

    def __init__(self, source: Any, **settings: Any) -> None:
        if isinstance(source, str):
            lines = read_lines(source)
        else:
            with (
                source
                if isinstance(source, TextIOBase)
                else TextIOWrapper(source, "utf-8-sig") as file
            ):
                lines = [line.removesuffix("\n").removesuffix("\r") for line in file]
        self._lines, self._count = deque(lines), len(lines)
        self.delimiters: Iterable[str] = ()
        self.comment_marks: Iterable[str] = ()
        self.widths: list[int] = []
        self.is_fixed, self.has_quotes, self.trims = False, True, True
        self.bad_line, self.bad_line_number = "", -1
        vars(self).update(settings)

    @property
    def line_number(self) -> int:
        return self._count - len(self._lines) + 1 if self._lines else -1

    def _is_data(self, line: str) -> bool:
        return bool(line.strip()) and not line.lstrip().startswith(tuple(self.comment_marks))

    @property
    def is_at_end(self) -> bool:
        return not any(map(self._is_data, self._lines))

    def read_line(self) -> str | None:
        return self._lines.popleft() if self._lines else None

    def _next_data(self) -> str | None:
        while self._lines and not self._is_data(self._lines[0]):
            self._lines.popleft()
        return self.read_line()

    def read_fields(self) -> list[str] | None:
        if (line := self._next_data()) is None:
            return None
        number = self._count - len(self._lines)
        fields = self._cut(line, number) if self.is_fixed else self._split(line, number)
        return [field.strip() for field in fields] if self.trims else fields

    def _malformed(self, line: str, number: int) -> MalformedLineError:
        self.bad_line, self.bad_line_number = line, number
        means = "FieldWidths" if self.is_fixed else "Delimiters"
        error = MalformedLineError(f"Line {number} cannot be parsed using the current {means}.")
        error.line = number
        return error

    def _cut(self, line: str, number: int) -> list[str]:
        if len(line) < sum(width for width in self.widths if width > 0):
            raise self._malformed(line, number)
        starts = [sum(self.widths[:index]) for index in range(len(self.widths))]
        ends = [
            s + width if width > 0 else None for s, width in zip(starts, self.widths, strict=True)
        ]
        return [line[start:end] for start, end in zip(starts, ends, strict=True)]

    def _split(self, line: str, number: int) -> list[str]:
        delimiter = "|".join(map(re.escape, self.delimiters))
        space = rf"(?:(?!{delimiter})[ \t])*"
        quoted = re.compile(rf'{space}"((?:[^"]|"")*+)("{space}({delimiter}|\Z)?)?')
        plain = re.compile(rf"(.*?)()({delimiter}|\Z)", re.DOTALL)
        fields, position = [], 0
        while found := (self.has_quotes and quoted.match(line, position)) or plain.match(
            line, position
        ):
            if found[2] is None and (more := self._next_data()) is not None:
                line += f"\n{more}"
                continue
            if found[3] is None:
                raise self._malformed(line, number)
            fields.append(found[1].replace('""', '"') if found.re is quoted else found[1])
            if not found[3]:
                break
            position = found.end()
        return fields
