"""Which error the C# compiler gives when a rule of the grammar cannot go on."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.diagnostics import Code
from unsharp.diagnostics import syntax as errors
from unsharp.syntax.context import Context
from unsharp.syntax.tokens import KEYWORDS, OPERAND_STARTS, Tokens, tag_set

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
    (
        "designation",
        "enumMember",
        "gotoStatement",
        "loopVariable",
        "catchClause",
        "declarationStatement",
    ),
    "IDENTIFIER",
)
COMMA_LISTS = tag_set(
    "argumentList indexList parameterList initializer collection enumDeclaration switchArms"
)


# These are about the token that is there. The others are about one that is missing, and so stand
# at the end of the previous line if the next token is on another.
AT_FOUND_TOKEN = (errors.INVALID_MEMBER, errors.END_OF_FILE_EXPECTED, errors.ACCESSOR_EXPECTED)


class Complaint(NamedTuple):
    code: Code
    # The token that is missing, if the error is about one.
    expected: str = ""


def complaint(tokens: Tokens, context: Context, token: int, expected: str) -> Complaint:
    """`expected` is the tag that the rule asked for, or empty if it had a choice."""
    found = tokens.tags[token]
    expected = expected or USUAL_TOKENS.get(context.rule, "")
    if code := _known_mistake(tokens, context, token, expected):
        return Complaint(code)
    if not expected:
        return Complaint(_no_alternative(tokens, context, token))
    if expected == "HOLE_END":
        expected = "}"
    elif context.rule in COMMA_LISTS and expected in ")]}":
        lacks_comma = found in OPERAND_STARTS or (found, context.rule) == (";", "enumDeclaration")
        expected = "," if lacks_comma else expected
    return Complaint(BY_TOKEN.get(expected, errors.TOKEN_EXPECTED), expected)


def _known_mistake(tokens: Tokens, context: Context, token: int, expected: str) -> Code | None:
    before, found, after = tokens.tags[token - 1 : token + 2]
    outer = context.parent.rule if context.parent else ""
    match context.rule, found:
        case _, "HOLE_FORMAT" if expected == ":":
            return errors.CONDITIONAL_IN_HOLE
        case "accessorList", _ if found != "EOF":
            return errors.ACCESSOR_EXPECTED
        case "functionBody", _ if outer == "accessor" and token == context.start:
            return errors.BODY_EXPECTED
        case "argumentList" | "argument", ",":
            return errors.ARGUMENT_MISSING
        case "designation", "in":
            return errors.LOOP_VARIABLE
        case "parenthesized", _ if before == "switch":
            return errors.SWITCH_PARENTHESES
        case "expression", "]" if outer == "declarator" and before == "[":
            return errors.BRACKETS_AFTER_NAME
        case "declarationStatement" | "member", "[" if after == "LITERAL":
            return errors.SIZE_IN_TYPE
        case "creation", _ if before == "]":
            return errors.ARRAY_SIZE_EXPECTED
        case "parameter", _ if expected == "IDENTIFIER" and found in KEYWORDS:
            return errors.KEYWORD_AS_NAME
    return None


def _no_alternative(tokens: Tokens, context: Context, token: int) -> Code:
    found = tokens.tags[token]
    if context.rule in ("statement", "topItem") and found == "else":
        return errors.STRAY_ELSE
    if context.rule in BY_RULE:
        return BY_RULE[context.rule]
    if context.rule == "statement" and context.parent and context.parent.rule == "block":
        return errors.CLOSING_BRACE_EXPECTED
    return errors.EXPRESSION_EXPECTED if found in ("EOF", "HOLE_END") else errors.INVALID_TERM
