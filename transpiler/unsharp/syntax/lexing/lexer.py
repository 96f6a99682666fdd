"""The main loop of the lexer: one regular expression, and a method for each rare token."""

from __future__ import annotations

import re

from unsharp.diagnostics import Code
from unsharp.diagnostics import syntax as errors
from unsharp.source import LINE_END, Span
from unsharp.syntax import limits
from unsharp.syntax.lexing import literals
from unsharp.syntax.lexing.preprocessor import Preprocessor
from unsharp.syntax.lexing.strings import BREAKS, StringScanner
from unsharp.syntax.lexing.tables import scan_table
from unsharp.syntax.tokens import KEYWORDS, Comment, Tokens

# Text copied from a page brings zero-width spaces along.
SPACE = rf"(?:[^\S{BREAKS}]|[\ufeff\u200b\x1a])"
TOKEN = re.compile(
    rf"""[ \t]*+(?:
      (?P<word>[A-Za-z_][A-Za-z0-9_]*+(?![\\]|[^\x00-\x7f]))
    | (?P<mark>[;,()\[\]{{}}~] | \.\.(?!\.) | \.(?![0-9.]) | =>|\+\+|--|->|&&|\|\||::?
        | \?\?=? | \? | <<=? | >>>?= | >(?!>)=? | [-+*%&|^!=<]=? | /(?![/*])=?)
    | (?P<newline>(?:\r\n|[{BREAKS}])(?P<blank>{SPACE}*+[{BREAKS}]\s*+)?)
    | (?P<number>0[xX][0-9a-fA-F_]*(?:[uU][lL]?|[lL][uU]?)? | 0[bB][01_]*(?:[uU][lL]?|[lL][uU]?)?
        | [0-9][0-9_]*+(?:[uU][lL]?|[lL][uU]?)
        | (?:[0-9][0-9_]*+(?:\.[0-9][0-9_]*)?|\.[0-9][0-9_]*)(?:[eE][-+]?[0-9][0-9_]*)?[fFdDmM]?)
    | (?P<string>(?:@\$?|\$@|\$*+)")
    | (?P<comment>//[^{BREAKS}]* | /\*(?s:.*?)\*/)
    | (?P<character>'(?:[^'\\{BREAKS}]|\\[^{BREAKS}]?)*+(?P<closed>')?)
    | (?P<space>{SPACE}+|\Z)
    | (?P<other>\.+|.)
    )""",
    re.VERBOSE,
)
SEPARATORS = frozenset(",;{}")
KEYWORD_TAGS = {keyword: keyword for keyword in KEYWORDS}
# Each with its straight form.
TYPOGRAPHIC_QUOTES = dict.fromkeys("“”„‟«»″", '"') | dict.fromkeys("‘’‚‛′", "'")
TYPOGRAPHIC_DASHES = "‐‑‒–—−"


class Lexer:
    def __init__(self, tokens: Tokens, text: str, defines: frozenset[str]) -> None:
        self.tokens = tokens
        self.text = text
        self.preprocessor = Preprocessor(tokens, text, defines)
        self.hole_depth = 0
        # How many tokens there were when the current line started.
        self.tokens_before_line = 1

    def run(self) -> None:
        position = 0
        separator = 0
        while position < len(self.text):
            position = self._scan(position)
            separator = self._check_length(separator)
        self.preprocessor.finish()
        self.tokens.defines = frozenset(self.preprocessor.defines)
        self.tokens.add("EOF", "", len(self.text))

    def _check_length(self, separator: int) -> int:
        """It is given the last separator that it found, and gives that of the tokens so far."""
        tags = self.tokens.tags
        if len(tags) - 1 > limits.TOKEN_COUNT.most:
            raise limits.LimitError(limits.TOKEN_COUNT, self.tokens.span(len(tags) - 1))
        most = limits.STRETCH.most
        while len(reach := tags[separator + 1 : separator + 2 + most]) > most:
            found = (at for at in reversed(range(len(reach))) if reach[at] in SEPARATORS)
            if (last := next(found, None)) is None:
                raise limits.LimitError(limits.STRETCH, self.tokens.span(separator + 1))
            separator += 1 + last
        return separator

    def _scan(self, position: int) -> int:
        """Read a stretch of tokens, or the current hole of an interpolated string."""
        text, tokens, in_hole = self.text, self.tokens, self.hole_depth > 0
        add_tag, add_text, add_start = tokens.tags.append, tokens.texts.append, tokens.starts.append
        depth = 0
        most = len(tokens.tags) + limits.STRETCH.most
        while position < len(text) and len(tokens.tags) < most:
            found = TOKEN.match(text, position)
            assert found and found.lastgroup
            group = found.lastgroup
            spelling = found[group]
            position = found.end()
            if group == "word":
                add_tag(KEYWORD_TAGS.get(spelling, "IDENTIFIER"))
            elif group == "mark":
                if in_hole:
                    if depth <= 0 and spelling in ("}", ":", ";"):
                        return position - 1
                    depth += (spelling in "([{") - (spelling in ")]}")
                add_tag(spelling)
            else:
                position = self._rare_token(group, found)
                continue
            add_text(spelling)
            add_start(position - len(spelling))
            if spelling in "{[" and not in_hole:
                position = scan_table(tokens, text, position)
        return position

    def _scan_hole(self, position: int) -> int:
        if self.hole_depth >= limits.BRACKET_DEPTH.most:
            raise limits.LimitError(
                limits.BRACKET_DEPTH, Span(self.tokens.file, position, position)
            )
        self.hole_depth += 1
        position = self._scan(position)
        self.hole_depth -= 1
        return position

    @property
    def _line_has_token(self) -> bool:
        return len(self.tokens.tags) > self.tokens_before_line

    def _rare_token(self, group: str, found: re.Match[str]) -> int:
        start, end = found.span(group)
        if group == "newline":
            self.tokens_before_line = len(self.tokens.tags)
            if found["blank"]:
                self.tokens.comments.append(Comment(self.tokens_before_line, False, []))
        elif group in ("number", "character"):
            self._literal(group, found)
        elif group == "string":
            return StringScanner(self.tokens, self.text, start, self._scan_hole).scan()
        elif group == "comment":
            self._comment(found[group])
        elif group == "other":
            return self._other(found[group], start)
        return end

    def _literal(self, group: str, found: re.Match[str]) -> None:
        spelling, start = found[group], found.start(group)
        try:
            if group == "number":
                self.tokens.add("LITERAL", spelling, start, literals.number(spelling))
            elif found["closed"]:
                value = literals.character(spelling[1:-1])
                self.tokens.add("LITERAL", spelling, start, ("char", value))
            else:
                raise literals.LiteralError(errors.NEWLINE_IN_CONSTANT)
        except literals.LiteralError as error:
            self.tokens.error(error.code, start, found.end(), **error.details)
            self.tokens.add("FLAWED", spelling, start)

    def _comment(self, spelling: str) -> None:
        if spelling.startswith("//"):
            is_doc = spelling.startswith("///") and not spelling.startswith("////")
            lines = [spelling[2 + is_doc :].removeprefix(" ").rstrip()]
        else:
            is_doc = spelling.startswith("/**") and spelling[3] not in "*/"
            lines = _block_comment_lines(spelling[2 + is_doc : -2])
        if lines:
            comment = Comment(len(self.tokens.tags), self._line_has_token, lines, is_doc)
            self.tokens.comments.append(comment)

    def _other(self, spelling: str, start: int) -> int:
        tokens = self.tokens
        if spelling in (">", "…") or spelling.startswith("..."):
            tokens.add("JOINED_GREATER" if spelling == ">" else "...", spelling, start)
            return start + len(spelling)
        if spelling == "/":
            tokens.error(errors.UNCLOSED_COMMENT, start, start + 2)
            return len(self.text)
        if spelling == "#" and not self._line_has_token:
            return self.preprocessor.run(start)
        name, end = literals.identifier_at(self.text, start)
        if not name:
            end = self._unexpected(spelling, start)
            tokens.add("FLAWED", self.text[start:end], start)
            return end
        spelling = self.text[start:end]
        tokens.add(KEYWORD_TAGS.get(spelling, "IDENTIFIER"), spelling, start, ("name", name))
        return end

    def _unexpected(self, character: str, start: int) -> int:
        """Report a character that starts no token, and return where to go on."""
        shown = f"U+{ord(character):04X}"
        shown = f"{character} ({shown})" if character.isprintable() else shown

        def complain(code: Code, **details: str) -> None:
            self.tokens.error(code, start, start + 1, character=shown, **details)

        if straight := TYPOGRAPHIC_QUOTES.get(character):
            complain(errors.TYPOGRAPHIC_MARK, kind="quote", plain=straight)
            closers = straight + "".join(q for q, s in TYPOGRAPHIC_QUOTES.items() if s == straight)
            quoted = re.compile(f"[^{closers}{BREAKS}]*+[{closers}]").match(self.text, start + 1)
            return quoted.end() if quoted else start + 1
        if character in TYPOGRAPHIC_DASHES:
            complain(errors.TYPOGRAPHIC_MARK, kind="dash", plain="-")
        else:
            complain(
                errors.DIRECTIVE_NOT_FIRST if character == "#" else errors.UNEXPECTED_CHARACTER
            )
        return start + 1


def _block_comment_lines(body: str) -> list[str]:
    """The text without its frame: common indentation, and a column of stars."""
    first, *rest = [line.rstrip() for line in LINE_END.split(body)]
    if all(line.lstrip().startswith("*") for line in rest if line):
        rest = [line.lstrip()[1:] for line in rest]
    margin = min((len(line) - len(line.lstrip()) for line in rest if line), default=0)
    text = "\n".join([first.lstrip(), *(line[margin:] for line in rest)]).strip("\n")
    return text.split("\n") if text else []
