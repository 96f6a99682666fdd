"""Spell the user's text so that it stays text: in strings, docstrings and comments."""

from __future__ import annotations

import re

from unsharp.core.width import LINE_LENGTH
from unsharp.emit.prose import wrapped_prose

_ESCAPES = {"\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"}
# What tools would take for an instruction, at the start of a comment or after another `#`.
_DIRECTIVE = re.compile(r"(?:^|(?<=[#;]))(\s*(?:type|fmt|yapf|isort|ruff|mypy)):")
_LONGEST_DECIMAL = 10**4000  # Python refuses longer decimal literals.
_ENCODING = re.compile(r"(?<=coding)(?=[:=])")


def escaped(text: str, quote: str) -> str:
    """The body of a string literal."""
    if not text.isprintable() or "\\" in text:
        text = "".join(map(_escaped_character, text))
    return text.replace(quote, f"\\{quote}")


def _escaped_character(character: str) -> str:
    if character in _ESCAPES:
        return _ESCAPES[character]
    if character.isprintable():
        return character
    code = ord(character)
    if code > 0xFFFF:
        return f"\\U{code:08x}"
    return f"\\u{code:04x}" if code > 0xFF else f"\\x{code:02x}"


def best_quote(text: str) -> str:
    return "'" if text.count('"') > text.count("'") else '"'


def string(text: str, quote: str | None = None) -> str:
    quote = quote or best_quote(text)
    can_be_raw = text.isprintable() and quote not in text and not text.endswith("\\")
    if "\\" in text and can_be_raw:
        return f"r{quote}{text}{quote}"
    return f"{quote}{escaped(text, quote)}{quote}"


def raw_block(text: str) -> str | None:
    """Lines full of backslashes, such as those of a verbose regex, stay as they were written."""
    lines = text.split("\n")
    is_block = len(lines) > 2 and "\\" in text and all(map(str.isprintable, lines))
    can_be_raw = '"""' not in text and not text.endswith(('"', "\\"))
    return f'r"""{text}"""' if is_block and can_be_raw else None


def byte_string(data: bytes, quote: str | None = None) -> str:
    quote = quote or '"'
    body = data.decode("latin-1").encode("unicode_escape").decode("ascii")
    return "b" + quote + body.replace(quote, f"\\{quote}") + quote


def number(value: float, spelling: str | None) -> str:
    spelling = spelling and spelling.removeprefix("-").lower()
    if isinstance(value, float):
        text = (spelling or repr(value).replace("e-0", "e-")).replace("e+", "e")
        return f"0{text}" if text.startswith(".") else text
    text = spelling or (str(value) if value < _LONGEST_DECIMAL else hex(value))
    return f"0x{text[2:].upper()}" if text.startswith("0x") else text


def docstring(text: str, indent: str) -> str:
    lines = [_printable(line).rstrip() for line in text.strip().splitlines()] or [""]
    lines = wrapped_prose(lines, LINE_LENGTH - len(indent))
    body = "\n".join(indent + line if line else "" for line in lines).lstrip()
    prefix = "r" if "\\" in body and '"""' not in body else ""
    if not prefix:
        body = body.replace("\\", "\\\\").replace('"""', '\\"\\"\\"')
    if body.startswith('"'):
        body = f" {body}"
    if len(lines) > 1:
        body += f"\n{indent}"
    elif body.endswith('"') or (len(body) - len(body.rstrip("\\"))) % 2:
        body += " "
    return f'{prefix}"""{body}"""'


def comments(text: str, opens_file: bool = False) -> list[str]:
    """One `#` line for each line of the text."""
    lines = []
    for line in text.splitlines() or [""]:
        line = _DIRECTIVE.sub(r"\1 :", _printable(line).rstrip())
        if opens_file:
            line = _ENCODING.sub(" ", line)
        lines.append(f"#{line}" if line[:1] in ("", " ") else f"# {line}")
    return lines


def _printable(line: str) -> str:
    if line.isprintable():
        return line
    line = line.expandtabs(4)
    return "".join(" " if c.isspace() else c if c.isprintable() else "\ufffd" for c in line)
