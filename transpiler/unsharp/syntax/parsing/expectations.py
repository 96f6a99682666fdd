"""Which error the C# compiler gives when a rule of the grammar cannot go on."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.diagnostics import Code
from unsharp.diagnostics import syntax as errors
from unsharp.syntax.context import Context
from unsharp.syntax.tokens import KEYWORDS, OPERAND_STARTS, PREDEFINED_TYPES, Tokens, tag_set

BY_TOKEN = {
    ";": errors.SEMICOLON_EXPECTED,
    ")": errors.PARENTHESIS_EXPECTED,
    "}": errors.CLOSING_BRACE_EXPECTED,
    "{": errors.OPENING_BRACE_EXPECTED,
    "in": errors.IN_EXPECTED,
    "IDENTIFIER": errors.IDENTIFIER_EXPECTED,
}
BY_RULE = {
    "typeSyntax": errors.TYPE_EXPECTED,
    "parameter": errors.TYPE_EXPECTED,
    "member": errors.INVALID_MEMBER,
    "namespaceItem": errors.END_OF_FILE_EXPECTED,
    "topItem": errors.END_OF_FILE_EXPECTED,
    "accessor": errors.ACCESSOR_EXPECTED,
    "accessorName": errors.ACCESSOR_EXPECTED,
    "tryStatement": errors.HANDLER_EXPECTED,
    "creation": errors.CREATION_INCOMPLETE,
    "queryEnd": errors.QUERY_END_EXPECTED,
    "primaryPattern": errors.PATTERN_EXPECTED,
    "overloadableOperator": errors.OPERATOR_EXPECTED,
}
# For a rule with a choice of tokens, the usual one.
USUAL_TOKENS = {
    "functionBody": ";",
    "typeDeclaration": "{",
    "enumDeclaration": "{",
    "namespaceDeclaration": "{",
    "propertyDeclaration": "{",
    "indexerDeclaration": "{",
    "typeArgumentList": ">",
    "constructorDeclaration": "base",
    "caseLabel": "case",
    "on": "on",
    "by": "by",
    "equals": "equals",
} | dict.fromkeys(
    ("designation", "enumMember", "gotoStatement", "loopVariable", "catchClause"), "IDENTIFIER"
)
COMMA_LISTS = tag_set(
    "argumentList indexList parameterList initializer collection enumDeclaration switchArms "
    "fieldDeclaration"
)


class Complaint(NamedTuple):
    code: Code
    # The token that is missing, if the error is about one.
    expected: str = ""


def complaint(tokens: Tokens, context: Context, token: int, expected: str) -> Complaint:
    """`expected` is the tag that the rule asked for, or empty if it had a choice."""
    found = tokens.tags[token]
    expected = expected or USUAL_TOKENS.get(context.rule, "")
    if not expected:
        return Complaint(_no_alternative(tokens, context, token))
    if found == "HOLE_FORMAT" and expected == ":":
        return Complaint(errors.CONDITIONAL_IN_HOLE)
    if context.rule == "accessorList" and found != "EOF":
        return Complaint(errors.ACCESSOR_EXPECTED)
    if expected == "HOLE_END":
        expected = "}"
    elif context.rule in COMMA_LISTS and expected in ")]};" and found in OPERAND_STARTS:
        expected = ","
    elif expected == "IDENTIFIER" and found in KEYWORDS and not tokens.starts_line(token):
        is_name = tokens.tags[token - 1] in PREDEFINED_TYPES or context.rule == "parameter"
        if is_name or context.rule == "suffix":
            return Complaint(errors.KEYWORD_AS_NAME)
    return Complaint(BY_TOKEN.get(expected, errors.TOKEN_EXPECTED), expected)


def _no_alternative(tokens: Tokens, context: Context, token: int) -> Code:
    found = tokens.tags[token]
    if context.rule in ("statement", "topItem") and found == "else":
        return errors.STRAY_ELSE
    if context.rule in BY_RULE:
        return BY_RULE[context.rule]
    if context.rule == "statement" and context.parent and context.parent.rule == "block":
        return errors.CLOSING_BRACE_EXPECTED
    if context.rule == "argument" and found == ",":
        return errors.ARGUMENT_MISSING
    return errors.EXPRESSION_EXPECTED if found in ("EOF", "HOLE_END") else errors.INVALID_TERM
