"""A regular expression in .NET's dialect, respelled for the `regex` package.

Every group becomes one named `g` and its number in .NET, which counts the named groups last. The
options are applied here, to each atom, since .NET lets a pattern change them anywhere.
"""

import re

from unsharp_support.regexes import (
    CHARACTER_ESCAPE,
    RegexOptions,
    RegexParseError,
    unescape_pattern,
)

__all__: list[str] = []

_WORD = r"\p{L}\p{Mn}\p{Nd}\p{Pc}"
_CLASSES = {"w": _WORD, "d": r"\p{Nd}", "s": r"\t-\r\x85\p{Z}"}
_SCRIPT_CLASSES = {"w": r"a-zA-Z0-9_\u0130", "d": "0-9", "s": r"\t-\r\x20"}
_ANCHORS = {"A": r"\A", "G": r"\G", "z": r"\Z", "Z": r"(?=\n?\Z)"}
# Which of these letters differ only in case.
_LETTERS_I = {"tr": ("iİ", "Iı"), "az": ("iİ", "Iı"), "invariant": ("iI", "İ", "ı")}
_INLINE_OPTIONS = {"i": 1, "m": 2, "n": 4, "s": 16, "x": 32}
_QUANTIFIER = r"(?:[*+?]|\{\d+(?:,\d*)?\})"


class Respelled:
    """`text` is for `regex.V1`, and `names` has the name of each group by its number."""

    def __init__(self, pattern: str, options: int, language: str = "") -> None:
        language = "invariant" if options & RegexOptions.CULTURE_INVARIANT else language
        self._letters_i = _LETTERS_I.get(language, ("iIİ", "ı"))
        self._pattern, self.names = pattern, {0: "0"}
        self._numbers: dict[str, int] = {}
        self._is_numbered = False
        self._read(options)
        for name in [name for name in self._numbers if not self._numbers[name]]:
            number = min(set(range(len(self.names) + 1)) - self.names.keys())
            self._numbers[name], self.names[number] = number, name
        self.names, self._is_numbered = dict(sorted(self.names.items())), True
        self.text = self._read(options)

    def _read(self, options: int) -> str:
        self._at, self._options, self._count = 0, int(options), 0
        text = self._alternatives()
        if self._take(r"\)"):
            raise self._refusal("Too many )'s.")
        return text

    def _refusal(self, reason: str) -> RegexParseError:
        return RegexParseError(f"Invalid pattern '{self._pattern}' at offset {self._at}. {reason}")

    def _take(self, form: str) -> re.Match[str] | None:
        if found := re.compile(form, re.DOTALL).match(self._pattern, self._at):
            self._at = found.end()
        return found

    def _has(self, option: RegexOptions) -> bool:
        return bool(self._options & option)

    def _peek(self) -> str:
        """The next character that is not a comment."""
        spaces = r"|[ \t\n\f\r]|#[^\n]*" * self._has(RegexOptions.IGNORE_PATTERN_WHITESPACE)
        self._take(rf"(?:\(\?#[^)]*\){spaces})*")
        return self._pattern[self._at : self._at + 1]

    def _alternatives(self) -> str:
        text, atom, is_repeated = "", "", False
        while self._peek() not in ("", ")"):
            if count := self._take(_QUANTIFIER):
                if is_repeated:
                    raise self._refusal(f"Nested quantifier '{count[0][0]}'.")
                if not atom:
                    raise self._refusal(f"Quantifier '{count[0][0]}' following nothing.")
                is_lazy = self._peek() == "?" and bool(self._take("."))
                atom, is_repeated = f"(?:{atom}){count[0]}{'?' * is_lazy}", True
            elif self._take(r"\|"):
                text, atom, is_repeated = f"{text}{atom}|", "", False
            else:
                text, atom, is_repeated = text + atom, self._atom(), False
        return text + atom

    def _atom(self) -> str:
        if self._take(r"\("):
            return self._group()
        if mark := self._take(r"[.^$]"):
            if mark[0] == ".":
                return "(?s:.)" if self._has(RegexOptions.SINGLELINE) else r"[^\n]"
            lines = r"(?<![^\n])" if mark[0] == "^" else r"(?![^\n])"
            whole = _ANCHORS["A" if mark[0] == "^" else "Z"]
            return lines if self._has(RegexOptions.MULTILINE) else whole
        if anchor := self._take(r"\\([AGzZbB])"):
            return _ANCHORS.get(anchor[1]) or self._boundary(anchor[1] == "b")
        text = self._set() if self._take(r"\[") else self._reference() or self._named_class()
        text = text or _spelled(self._character())
        if not self._has(RegexOptions.IGNORE_CASE):
            return text
        if text in tuple("iIİı"):
            return "[" + next(alike for alike in self._letters_i if text in alike) + "]"
        return f"(?i-f:{text})"

    def _boundary(self, is_wanted: bool) -> str:
        is_script = self._has(RegexOptions.ECMA_SCRIPT)
        word = f"[{_SCRIPT_CLASSES['w']}]" if is_script else rf"[{_WORD}\u200c\u200d]"
        after_word, after_other = ("!", "=") if is_wanted else ("=", "!")
        return f"(?:(?<={word})(?{after_word}{word})|(?<!{word})(?{after_other}{word}))"

    def _group(self) -> str:
        outer = self._options
        if change := self._take(r"(?i)\?([-+imnsx]*)([:)])"):
            is_on = True
            for letter in change[1].lower():
                is_on = letter == "+" or (is_on and letter != "-")
                bit = _INLINE_OPTIONS.get(letter, 0)
                self._options = self._options | bit if is_on else self._options & ~bit
            if change[2] == ")":
                return ""
        text = f"({'?:' if change else self._opening()}{self._alternatives()})"
        if not self._take(r"\)"):
            raise self._refusal("Not enough )'s.")
        self._options = outer
        return text

    def _opening(self) -> str:
        if look := self._take(r"\?(?:<?[=!]|>)"):
            return look[0]
        if self._take(r"\?[<']\w*-\w+[>']"):
            raise NotImplementedError("a balancing group in a regular expression")
        if named := self._take(r"\?[<'](\w+)[>']"):
            return f"?P<g{self._declare(named[1])}>"
        if self._take(r"\?\("):
            return self._condition()
        if self._take(r"\?.?"):
            raise self._refusal("Unrecognized grouping construct.")
        if self._has(RegexOptions.EXPLICIT_CAPTURE):
            return "?:"
        self._count += 1
        return f"?P<g{self._declare(str(self._count))}>"

    def _declare(self, name: str) -> int:
        if name.isdecimal():
            self.names.setdefault(int(name), str(int(name)))
            return int(name)
        return self._numbers.setdefault(name, 0)

    def _number_of(self, name: str) -> int | None:
        number = int(name) if name.isdecimal() else self._numbers.get(name)
        return number if number in self.names else None

    def _condition(self) -> str:
        start = self._at
        if (name := self._take(r"(\w+)\)")) and (number := self._number_of(name[1])):
            return f"?(g{number})"
        self._at = start
        if self._pattern.startswith("?", start):
            return f"?{self._group()}"
        test = self._alternatives()
        self._take(r"\)")
        return f"?(?={test})"

    def _reference(self) -> str:
        start = self._at
        found = self._take(r"\\k?[<'](\w+)[>']|\\([1-9][0-9]*)")
        if not found:
            return ""
        name = found[1] or found[2]
        while self._has(RegexOptions.ECMA_SCRIPT) and found[2] and not self._number_of(name):
            if not (name := name[:-1]):
                break
            self._at -= 1
        if name and (number := self._number_of(name)):
            return f"(?P=g{number})"
        if found[2] and (not name or int(name) > 9):
            self._at = start  # An octal number.
            return ""
        if self._is_numbered:
            what = f"number {name}" if name.isdecimal() else f"name '{name}'"
            raise self._refusal(f"Reference to undefined group {what}.")
        return "?"

    def _named_class(self) -> str:
        if found := self._take(r"\\([wdsWDS])"):
            classes = _SCRIPT_CLASSES if self._has(RegexOptions.ECMA_SCRIPT) else _CLASSES
            return f"[{'^' * found[1].isupper()}{classes[found[1].lower()]}]"
        if found := self._take(r"\\([pP])\{([-\w]+)\}"):
            name = re.sub("^Is", "Block=", found[2].replace("-", ""))
            return f"\\{found[1]}{{{name}}}"
        return ""

    def _character(self) -> str:
        if plain := self._take(r"[^\\]"):
            return plain[0]
        escape = self._take(CHARACTER_ESCAPE)
        if escape is None or escape[0] == "\\":
            raise self._refusal("Illegal \\ at end of pattern.")
        try:
            return unescape_pattern(escape[0])
        except RegexParseError:
            raise self._refusal(f"Unrecognized escape sequence {escape[0]}.") from None

    def _set(self) -> str:
        start, items = "[^" if self._take(r"\^") else "[", ""
        while not (items and self._take(r"\]")):
            if self._at == len(self._pattern):
                raise self._refusal("Unterminated [] set.")
            if items and self._take(r"-\["):
                rest = f"[{start}{items}]--{self._set()}]"
                if not self._take(r"\]"):
                    raise self._refusal(
                        "A subtraction must be the last element in a character class."
                    )
                return rest
            items += self._named_class() or self._range()
        return f"{start}{items}]"

    def _range(self) -> str:
        first = self._character()
        if not self._take(r"-(?=[^\[\]])"):
            return _spelled(first)
        if (last := self._character()) < first:
            raise self._refusal("[x-y] range in reverse order.")
        return f"{_spelled(first)}-{_spelled(last)}"


def _spelled(char: str) -> str:
    return char if char.isalnum() else f"\\U{ord(char):08x}"
