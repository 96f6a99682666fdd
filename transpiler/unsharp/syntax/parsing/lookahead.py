"""The grammar's predicates, which settle C#'s ambiguities by looking at the tokens ahead."""

from __future__ import annotations

from typing import Protocol

from unsharp.syntax.context import Context
from unsharp.syntax.parsing.type_scanner import GREATER, TypeScanner
from unsharp.syntax.tokens import (
    CLOSERS,
    EXPRESSION_STARTS,
    MODIFIERS,
    OPENERS,
    OPERAND_STARTS,
    PREDEFINED_TYPES,
    TYPE_KEYWORDS,
    Tokens,
    tag_set,
)

FUNCTION_MODIFIERS = tag_set("static async unsafe extern")
LOCAL_MODIFIERS = FUNCTION_MODIFIERS | tag_set("const scoped using")
MEMBER_KEYWORDS = TYPE_KEYWORDS | tag_set("namespace event implicit explicit")
AFTER_TYPE_ARGUMENTS = tag_set(
    "( ) ] } : ; , . ? == != | ^ && || & [ < <= >= is as => EOF HOLE_END HOLE_FORMAT"
)
ARITHMETIC = tag_set("+ - * / % << JOINED_GREATER")
LOOSER_OPERATORS = tag_set("& | ^ && || ?? == != < > <= >=")
PATTERN_STARTS = EXPRESSION_STARTS | tag_set("{ < <= > >=")
QUERY_WORDS = tag_set("where select group by into orderby join let on equals ascending descending")
# The rules that hold a pattern, and whether its constant may have operators looser than a shift.
PATTERN_HOLDERS = {
    "operation": False,
    "relationalPattern": False,
    "subpattern": True,
    "listPattern": True,
    "caseLabel": True,
    "switchArm": True,
}


class Position(Protocol):
    """Where the parser is."""

    index: int
    context: Context


class Lookahead:
    def __init__(self, tokens: Tokens, types: TypeScanner, position: Position) -> None:
        self.tokens = tokens
        self.tags = tokens.tags
        self.texts = tokens.texts
        self.types = types
        self.position = position

    # Single tokens

    def at(self, tag: str) -> bool:
        return self.tags[self.position.index] == tag

    def then(self, tag: str) -> bool:
        return self.tags[self.position.index + 1] == tag

    def word(self, *words: str) -> bool:
        return self.texts[self.position.index] in words

    def another(self) -> bool:
        """Whether this comma is followed by one more item."""
        return self.tags[self.position.index + 1] not in CLOSERS

    def past_await(self, tag: str) -> bool:
        return self.then(tag) if self.at("await") else self.at(tag)

    def omission(self) -> bool:
        return self.tags[self.position.index + 1] not in (".", "=", "=>", "+", "*", "==")

    def beside_omission(self) -> bool:
        """A `...` among elements needs no commas."""
        return "..." in self.tags[self.position.index - 1 : self.position.index + 1]

    def case_label(self) -> bool:
        return self.at("case") or (self.at("default") and self.then(":"))

    def _after_brackets(self, opener: int) -> str:
        return self.tags[self.tokens.after_brackets(opener)]

    def _past_attributes(self) -> int:
        token = self.position.index
        while self.tags[token] == "[":
            token = self.tokens.after_brackets(token)
        return token

    # Declarations

    def directive(self) -> bool:
        tags, texts, token = self.tags, self.texts, self.position.index
        if tags[token] == "[":
            return texts[token + 1] in ("assembly", "module") and tags[token + 2] == ":"
        if tags[token] == "using":
            is_statement = tags[token + 1] == "(" or self.types.is_typed_name(token + 1)
            return not is_statement
        return (texts[token], texts[token + 1]) in (("extern", "alias"), ("global", "using"))

    def top_member(self) -> bool:
        """Whether what stands at the top of a file can only be a member, and no statement."""
        tags = self.tags
        token = self._past_attributes()
        while tags[token] in FUNCTION_MODIFIERS or tags[token] == "const":
            token += 1
        tag = tags[token]
        if tag == "new":
            return tags[token + 1] in MODIFIERS or self._is_declaration(token + 1)
        if tag in MODIFIERS or tag in MEMBER_KEYWORDS:
            return tag != "fixed"
        if tag == "delegate" and tags[token + 1] != "*":
            return tags[token + 1] != "{" and bool(self.types.end(token + 1))
        if tag == "~":
            return tags[token + 1 : token + 5] == ["IDENTIFIER", "(", ")", "{"]
        if tag == "IDENTIFIER" and tags[token + 1] == "(":
            return self._after_brackets(token + 1) in ("{", ":")
        if self._is_record(token) or (tag == "ref" and tags[token + 1] in ("struct", "partial")):
            return True
        name = self.types.end(token)
        if tags[name] != "IDENTIFIER":
            return tags[name] == "operator" or (tags[name] == "this" and tags[name - 1] not in "?*")
        if tags[name + 1] in ("{", "=>"):
            return self.texts[name] != "with"
        if tags[self.types.name_end(name)] == ".":
            return tags[name - 1] not in ("?", "*")
        is_field = tags[name + 1] in ("=", ";", ",")
        return is_field and tags[token - 1] != "const" and token > self.position.index

    def _is_record(self, token: int) -> bool:
        return self.texts[token] == "record" and (
            self.tags[token + 1] in ("class", "struct")
            or (self.tags[token + 1] == "IDENTIFIER" and self.tags[token + 2] != "=")
        )

    def type_declaration(self) -> bool:
        return not self.at("IDENTIFIER") or self._is_record(self.position.index)

    def ref_struct(self) -> bool:
        return self.then("struct") or self.then("partial")

    def signature(self) -> bool:
        """Whether this name is that of a function."""
        return self.then("(") or self.then("<")

    def extension(self) -> bool:
        return self.word("extension") and self.signature()

    def constructor(self) -> bool:
        return self.then("(")

    def declarators(self) -> bool:
        return self.tags[self.position.index + 1] not in ("(", "<", "{", "=>", ".", "::")

    def qualifier(self) -> bool:
        return self.tags[self.types.name_end(self.position.index)] == "."

    def declaration(self) -> bool:
        """Whether a statement declares variables or a function."""
        tags = self.tags
        token = self._past_attributes()
        if tags[token] == "await" and tags[token + 1] == "using":
            token += 1
        while tags[token] in LOCAL_MODIFIERS:
            token += 1
        if tags[token] in PREDEFINED_TYPES:
            return tags[token + 1] != "."
        return self._is_declaration(token)

    def _is_declaration(self, token: int) -> bool:
        tags = self.tags
        name = self.types.end(token)
        if tags[name] != "IDENTIFIER":
            return False
        if tags[name - 1] not in ("?", "*"):
            return not self._is_infix_word(name)
        if tags[name + 1] == "(":
            body = self.tokens.after_brackets(name + 1)
            return self.texts[body] in ("{", "=>", "where")
        return tags[name + 1] in ("=", ";", ",", "<")

    # Types

    def type_suffix(self) -> bool:
        context = self.position.context
        while context.parent and context.rule in ("typeSuffix", "typeSyntax"):
            context = context.parent
        return self.types.is_suffix(self.position.index, context.rule == "testedType")

    def typed_name(self) -> bool:
        return self.types.is_typed_name(self.position.index)

    def type_arguments(self) -> bool:
        return self.tags[self.types.arguments_end(self.position.index)] in AFTER_TYPE_ARGUMENTS

    # Expressions

    def cast(self) -> bool:
        tags, start = self.tags, self.position.index
        close = self.types.end(start + 1)
        if tags[close] != ")":
            return False
        last, after = tags[close - 1], tags[close + 1]
        if after == "IDENTIFIER":
            return not self._is_infix_word(close + 1)
        if last in PREDEFINED_TYPES or last in ("]", "?", "*"):
            return after in EXPRESSION_STARTS
        if after == "!":
            return tags[close + 2] in OPERAND_STARTS or tags[close + 2] in ("(", "!")
        if after == "[":
            return last in GREATER or tags[close + 2] == "]"
        if after == "from" and self._in_query():
            return False
        return after in OPERAND_STARTS or after == "("

    def with_initializer(self) -> bool:
        return self.word("with") and self.then("{")

    def infix_word(self) -> bool:
        return self._is_infix_word(self.position.index)

    def _is_infix_word(self, token: int) -> bool:
        """Whether an identifier joins what precedes it to what follows."""
        text, after = self.texts[token], self.tags[token + 1]
        if text in ("and", "or", "when"):
            return after in PATTERN_STARTS
        if text == "with":
            return after == "{"
        if text not in QUERY_WORDS or not self._in_query():
            return False
        return after in EXPRESSION_STARTS or text.endswith("scending")

    def before_query_clause(self) -> bool:
        return self.then("from") or self.texts[self.position.index + 1] in QUERY_WORDS

    def _in_query(self) -> bool:
        return any(context.rule == "query" for context in self.position.context.outwards())

    def lambda_head(self) -> bool:
        tags = self.tags
        token = self._past_attributes()
        while tags[token] in ("async", "static"):
            token += 1
        if tags[token] == "IDENTIFIER" and tags[token + 1] == "=>":
            return True
        if tags[token] == "(" and self._after_brackets(token) == "=>":
            return True
        parameters = self.types.end(token)
        if tags[parameters] != "(" or self._after_brackets(parameters) != "=>":
            return False
        # `a ? () => 1 : b` has no result type.
        return tags[parameters - 1] != "?" or not self._count_colons(parameters, 1)

    def lambda_result(self) -> bool:
        return not self.at("(") or self._after_brackets(self.position.index) != "=>"

    def conditional_access(self) -> bool:
        """`a?[0]` is an access, unless a colon is left over for it: `a ? [0] : [1]`."""
        if not self.then("["):
            return self.then(".")
        token = self.position.index
        return self._count_colons(token + 1, 1) <= self._count_colons(token - 1, -1)

    def _count_colons(self, token: int, step: int) -> int:
        """Forwards, the colons that lack a `?`; backwards, the `?`s that lack a colon."""
        tags, partners = self.tags, self.tokens.partners
        entering, leaving = (OPENERS, CLOSERS) if step > 0 else (CLOSERS, OPENERS)
        balance = most = 0
        while tags[token] not in leaving and tags[token] not in (";", "BOF", "EOF"):
            if tags[token] in entering:
                token = partners.get(token, token)
            elif tags[token] == "," and tags[self.types.end(token + step)] not in GREATER:
                break
            elif tags[token] == ":":
                balance += step
            elif tags[token] == "case" or self._starts_branch(token):
                balance -= step
            most = max(most, balance)
            if most > 2 or balance < -2:
                break
            token += step
        return most

    def _starts_branch(self, token: int) -> bool:
        if self.tags[token] != "?" or self.tags[token + 1] not in EXPRESSION_STARTS:
            return False
        return self.tags[token + 1] != "[" or self.tokens.end(token) < self.tokens.starts[token + 1]

    def declared_argument(self) -> bool:
        """`out T x`, or an element of the tuple that a deconstruction declares."""
        tags, start = self.tags, self.position.index
        name = self.types.end(start + (tags[start] == "scoped"))
        if tags[name] != "IDENTIFIER" or tags[name + 1] not in (",", ")"):
            return False
        if tags[start - 1] == "out":
            return True
        for context in self.position.context.outwards():
            if context.rule == "parenthesized":
                if self._after_brackets(context.start) in ("=", "in"):
                    return True
            elif context.rule not in ("argument", "expression", "unary", "primary"):
                break
        return False

    def deconstruction(self) -> bool:
        return self.at("DECONSTRUCTING_VAR") or (
            self.at("(") and self._after_brackets(self.position.index) == "in"
        )

    def target_typed(self) -> bool:
        """`new (a, b)`, as against `new (int, int)[2]`."""
        token = self.position.index
        return not self.types.end(token) or self._after_brackets(token) not in ("[", "?")

    def index_initializer(self) -> bool:
        return self._after_brackets(self.position.index) == "="

    # Patterns

    def not_pattern(self) -> bool:
        return self.word("not") and self.tags[self.position.index + 1] in PATTERN_STARTS

    def var_pattern(self) -> bool:
        return self.word("var") and (self.then("IDENTIFIER") or self.then("("))

    def recursive_pattern(self) -> bool:
        """Whether a pattern is more than a constant or a bare name."""
        tags, start = self.tags, self.position.index
        if tags[start] == "(":
            return self._after_brackets(start) not in ARITHMETIC and not self.cast()
        end = self.types.tested_end(start)
        if not end or self.word("nameof"):
            return tags[start] == "{"
        if tags[end] == "IDENTIFIER" and not self._is_infix_word(end):
            return True
        return tags[end] in ("(", "{") or (tags[end - 1] != "IDENTIFIER" and tags[end] != ".")

    def pattern_type(self) -> bool:
        return not self.at("(") or self._after_brackets(self.position.index) == "["

    def member_path(self) -> bool:
        tags, token = self.tags, self.position.index
        while tags[token + 1] == "." and tags[token + 2] == "IDENTIFIER":
            token += 2
        return tags[token + 1] == ":"

    def constant_operator(self) -> bool:
        tag = self.tags[self.position.index]
        if tag not in LOOSER_OPERATORS:
            return tag in ARITHMETIC
        rules = (context.rule for context in self.position.context.outwards())
        return next(PATTERN_HOLDERS[rule] for rule in rules if rule in PATTERN_HOLDERS)
