"""JSON, token by token. Python's `json` accepts more than .NET, and tells no positions."""

import json
import re
from collections.abc import Iterator
from typing import NoReturn

from unsharp_support.named_numbers import NamedNumber

__all__ = ["JsonCommentHandling", "JsonError", "JsonTokenType"]

_JSON_SPACE = re.compile(r"[ \t\r\n]*")
_JSON_COMMENT = re.compile(r"//[^\r\n]*|/\*.*?\*/", re.DOTALL)
_JSON_STRING_START = re.compile(r'"(?:[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*+')
_JSON_NUMBER_START = re.compile(r"-?(?:(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:(?<!\.)[eE][+-]?[0-9]*)?)?")
_ENDED = "but instead reached end of data."
_A_DIGIT = "Expected a digit ('0'-'9')"


class JsonError(Exception):
    dotnet_name = "System.Text.Json.JsonException"
    path: str | None = None
    line: int | None = None
    column: int | None = None

    def locate(self, source: str, position: int, path: str | None, is_told: bool = True) -> None:
        """`is_told` adds the place to the message."""
        before = source[:position]
        self.path, self.line = path, before.count("\n")
        self.column = len(before.rpartition("\n")[2].encode(errors="replace"))
        if is_told:
            place = f"LineNumber: {self.line} | BytePositionInLine: {self.column}."
            self.args = (f"{self.args[0]} {f'Path: {path} | ' if path else ''}{place}",)


class JsonSyntaxError(JsonError):
    dotnet_name = "System.Text.Json.JsonReaderException"


class JsonTokenType(NamedNumber):
    NONE = 0
    START_OBJECT = 1
    END_OBJECT = 2
    START_ARRAY = 3
    END_ARRAY = 4
    PROPERTY_NAME = 5
    COMMENT = 6
    STRING = 7
    NUMBER = 8
    TRUE = 9
    FALSE = 10
    NULL = 11


class JsonCommentHandling(NamedNumber):
    DISALLOW = 0
    SKIP = 1


JsonToken = tuple[JsonTokenType, int, int]


def json_path(keys: list[str | int | None]) -> str:
    path = "$"
    for key in keys:
        if isinstance(key, int):
            path += f"[{key}]"
        elif key is not None:
            path += (
                f"['{key}']" if re.search(r"""[. '/"\[\]()\t\n\r\f\x08\\]""", key) else f".{key}"
            )
    return path


def json_string(quoted: str) -> str:
    return str(json.loads(quoted)) if "\\" in quoted else quoted[1:-1]


class JsonScanner:
    """Gives each token's type, start and end. With `tells_path`, an error names its JSON path."""

    def __init__(
        self,
        source: str,
        comments: int = 0,
        trailing_commas: bool = False,
        max_depth: int = 0,
        tells_path: bool = False,
    ) -> None:
        self.source, self.position = source, 0
        self._comments, self._trailing_commas = comments, trailing_commas
        self._max_depth, self._tells_path = max_depth or 64, tells_path
        self._keys: list[str | int | None] = []

    def tokens(self) -> Iterator[JsonToken]:
        if not self._peek():
            self._fail(
                "The input does not contain any JSON tokens. Expected the input to start with a"
                " valid JSON token, when isFinalBlock is true."
            )
        yield from self.value()
        if self._peek():
            self._refuse("is invalid after a single JSON value. Expected end of data.")

    def value(self) -> Iterator[JsonToken]:
        char, start = self._inside(), self.position
        if char in "{[":
            yield from self._container(char == "{")
        elif char == '"':
            yield JsonTokenType.STRING, start, self._string()
        elif char in "-0123456789":
            yield JsonTokenType.NUMBER, start, self._number()
        elif word := {"t": "true", "f": "false", "n": "null"}.get(char):
            yield JsonTokenType[word.upper()], start, self._literal(word)
        else:
            self._refuse("is an invalid start of a value.")

    def _container(self, is_object: bool) -> Iterator[JsonToken]:
        noun, closing = ("object", "}") if is_object else ("array", "]")
        if len(self._keys) >= self._max_depth:
            limit = f"The maximum configured depth of {self._max_depth} has been exceeded."
            self._fail(f"{limit} Cannot read next JSON {noun}.")
        yield self._sign(f"START_{noun.upper()}")
        self._keys.append(None if is_object else 0)
        count = 0
        while self._inside() != closing:
            if is_object:
                yield self._name()
            yield from self.value()
            count += 1
            self._keys[-1] = None if is_object else count
            self._separator(noun, closing)
        self._keys.pop()
        yield self._sign(f"END_{noun.upper()}")

    def _sign(self, name: str) -> JsonToken:
        self.position += 1
        return JsonTokenType[name], self.position - 1, self.position

    def _separator(self, noun: str, closing: str) -> None:
        char, comma = self._inside(), self.position
        if char == closing:
            return
        if char in "]}":
            self._refuse("is invalid without a matching open.")
        if char != ",":
            self._refuse("is invalid after a value. Expected either ',', '}', or ']'.")
        self.position += 1
        if not self._peek():
            self.position = comma
            self._fail(f"Expected start of a property name or value, {_ENDED}")
        if self._peek() == closing and not self._trailing_commas:
            self._fail(
                f"The JSON {noun} contains a trailing comma at the end which is not supported in"
                " this mode. Change the reader options."
            )

    def _name(self) -> JsonToken:
        if self._peek() != '"':
            self._refuse("is an invalid start of a property name. Expected a '\"'.")
        start, end = self.position, self._string()
        if not self._peek():
            self._fail(f"Expected a value, {_ENDED}")
        if self._peek() != ":":
            self._refuse("is invalid after a property name. Expected a ':'.")
        self.position += 1
        self._keys[-1] = json_string(self.source[start:end])
        return JsonTokenType.PROPERTY_NAME, start, end

    def _string(self) -> int:
        self._take(_JSON_STRING_START)
        rest = self.source[self.position : self.position + 6]
        if rest[:1] == '"':
            self.position += 1
            return self.position
        advice = "within a JSON string. The string should be correctly escaped."
        if rest in ("", "\\"):
            self._fail(f"Expected end of string, {_ENDED}")
        if rest[0] != "\\":
            self._refuse(f"is invalid {advice}")
        if rest[1] == "u":
            self._take(re.compile(r"\\u[0-9a-fA-F]*"))
            self._refuse(f"is not a hex digit following '\\u' {advice}")
        self.position += 1
        return self._refuse(f"is an invalid escapable character {advice}")

    def _number(self) -> int:
        last = self._take(_JSON_NUMBER_START)[-1]
        following = self.source[self.position : self.position + 1]
        if not last.isdigit() and not following:
            self._fail(f"{_A_DIGIT}, {_ENDED}")
        if not last.isdigit():
            sign = "decimal point ('.')" if last == "." else "sign character ('+' or '-')"
            self._refuse(f"is invalid within a number, immediately after a {sign}. {_A_DIGIT}.")
        if following.isdigit():
            self._fail(f"Invalid leading zero before '{following}'.")
        if following not in ",}] \t\r\n/" or (self._keys and not following):
            self._fail(
                f"'{following or last}' is an invalid end of a number. Expected a delimiter."
            )
        return self.position

    def _literal(self, word: str) -> int:
        start = self.position
        for char in word:
            if not self.source.startswith(char, self.position):
                found = self.source[start:]
                self._fail(f"'{found}' is an invalid JSON literal. Expected the literal '{word}'.")
            self.position += 1
        return self.position

    def _take(self, pattern: re.Pattern[str]) -> str:
        found = pattern.match(self.source, self.position)
        self.position = found.end() if found else self.position
        return found[0] if found else ""

    def _peek(self) -> str:
        self._take(_JSON_SPACE)
        while self._comments and self._take(_JSON_COMMENT):
            self._take(_JSON_SPACE)
        return self.source[self.position : self.position + 1]

    def _inside(self) -> str:
        return self._peek() or self._fail(
            "Expected depth to be zero at the end of the JSON payload. There is an open JSON"
            " object or array that should be closed."
        )

    def _refuse(self, complaint: str) -> NoReturn:
        byte = self.source[self.position : self.position + 1].encode(errors="replace") or b"\0"
        shown = chr(byte[0]) if 32 <= byte[0] < 127 else f"0x{byte[0]:02X}"
        self._fail(f"'{shown}' {complaint}")

    def _fail(self, message: str) -> NoReturn:
        error = JsonError(message) if self._tells_path else JsonSyntaxError(message)
        error.locate(
            self.source, self.position, json_path(self._keys) if self._tells_path else None
        )
        raise error
