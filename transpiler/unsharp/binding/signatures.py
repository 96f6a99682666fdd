"""Reads the C# headers and signatures of the tables and of `dotnet/`, but resolves no name."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

_TOKEN = re.compile(
    r"""'(?:\\.[0-9a-fA-F]*|[^'])'|"(?:\\.|[^"])*"|-?\d[\w.]*(?:(?<=[eE])[-+]\w+)?|@?\w+|\S"""
)
_MODIFIERS = frozenset(
    {"public", "protected", "static", "virtual", "override", "abstract", "sealed", "readonly"}
    | {"const", "event", "new", "ref"}
)
_TYPE_KEYWORDS = ("class", "struct", "interface", "enum", "delegate")
_BINARY_OPERATORS = {
    "+": "Addition",
    "-": "Subtraction",
    "*": "Multiply",
    "/": "Division",
    "%": "Modulus",
    "&": "BitwiseAnd",
    "|": "BitwiseOr",
    "^": "ExclusiveOr",
    "<<": "LeftShift",
    ">>": "RightShift",
    ">>>": "UnsignedRightShift",
    "==": "Equality",
    "!=": "Inequality",
    "<": "LessThan",
    ">": "GreaterThan",
    "<=": "LessThanOrEqual",
    ">=": "GreaterThanOrEqual",
}
_UNARY_OPERATORS = {
    "+": "UnaryPlus",
    "-": "UnaryNegation",
    "!": "LogicalNot",
    "~": "OnesComplement",
    "++": "Increment",
    "--": "Decrement",
    "true": "True",
    "false": "False",
    "implicit": "Implicit",
    "explicit": "Explicit",
}


def operator_name(operator: str, operands: int, checked: bool = False) -> str:
    """The name that .NET gives the method of an operator."""
    if operands == 1 and operator in _UNARY_OPERATORS:
        name = _UNARY_OPERATORS[operator]
    elif operator in _BINARY_OPERATORS:
        name = _BINARY_OPERATORS[operator]
    else:
        name = (_UNARY_OPERATORS.get(operator) or _BINARY_OPERATORS[operator[:-1]]) + "Assignment"
        name = name.replace("Multiply", "Multiplication")
    return f"op_{'Checked' * checked}{name}"


class SignatureError(ValueError):
    pass


class TypeText(NamedTuple):
    """`name` is a dotted name, or "?", "*", "()" or "[]" with a comma for each further rank."""

    name: str
    arguments: tuple[TypeText, ...] = ()
    element_names: tuple[str | None, ...] = ()


class ParameterText(NamedTuple):
    modifiers: list[str]
    type: TypeText
    name: str
    default: str | None


@dataclass
class Signature:
    """`kind` is a type's keyword, or method, constructor, operator, property, field or event."""

    kind: str = ""
    name: str = ""
    modifiers: set[str] = field(default_factory=set)
    type: TypeText | None = None
    type_parameters: list[tuple[str, str]] = field(default_factory=list)  # Variance and name.
    parameters: list[ParameterText] = field(default_factory=list)
    constraints: list[tuple[str, TypeText]] = field(default_factory=list)
    bases: list[TypeText] = field(default_factory=list)
    accessors: list[str] = field(default_factory=list)
    value: str | None = None
    attributes: list[str] = field(default_factory=list)


@cache
def read_header(text: str) -> Signature:
    reader = _Reader(text)
    header = Signature(
        attributes=reader.attributes(), modifiers=reader.modifiers(), kind=reader.take()
    )
    if header.kind not in _TYPE_KEYWORDS:
        raise SignatureError(f"expected one of {', '.join(_TYPE_KEYWORDS)}")
    if header.kind == "delegate":
        header.modifiers |= reader.modifiers()
        header.type = reader.type()
    names: list[str] = []
    while not names or reader.skip("."):
        names.append(reader.name())
        header.type_parameters += reader.type_parameters()
    header.name = ".".join(names)
    if reader.skip("("):
        header.parameters = reader.parameters(")")
    if reader.skip(":"):
        header.bases = reader.types()
    header.constraints = reader.constraints()
    reader.finish()
    return header


@cache
def read_member(text: str) -> Signature:
    reader = _Reader(text)
    member = Signature(attributes=reader.attributes(), modifiers=reader.modifiers())
    if reader.peek() in ("implicit", "explicit"):
        member.kind, member.name = "operator", operator_name(reader.take(), 1)
        reader.expect("operator")
        member.type = reader.type()
    else:
        _read_type_and_name(reader, member)
    if reader.skip("("):
        member.kind = member.kind or "method"
        member.parameters = reader.parameters(")")
        member.constraints = reader.constraints()
    elif reader.skip("{"):
        member.kind = "property"
        while not reader.skip("}"):
            member.accessors.append(reader.name())
            reader.skip(";")
    else:
        member.kind = "event" if "event" in member.modifiers else "field"
        member.value = reader.value() if reader.skip("=") else None
    if member.kind == "operator" and not member.name.startswith("op_"):
        member.name = operator_name(member.name, len(member.parameters))
    reader.skip(";")
    reader.finish()
    return member


def _read_type_and_name(reader: _Reader, member: Signature) -> None:
    first = reader.type()
    if reader.peek() == "(":
        member.kind, member.name = "constructor", ".ctor"
    elif reader.peek() in ("=", ""):
        member.name = first.name  # Of an enum member.
    elif reader.skip("operator"):
        member.kind, member.type = "operator", first
        while reader.peek() != "(":
            member.name += reader.take()
        if member.name not in _BINARY_OPERATORS and member.name not in _UNARY_OPERATORS:
            raise SignatureError(f"'{member.name}' is not an operator")
    elif reader.skip("this"):
        reader.expect("[")
        member.type, member.name, member.parameters = first, "this[]", reader.parameters("]")
    else:
        member.type, member.name = first, reader.name()
        member.type_parameters = reader.type_parameters()


class _Reader:
    def __init__(self, text: str) -> None:
        self._tokens: list[str] = ["", *reversed(_TOKEN.findall(text))]

    def peek(self) -> str:
        return self._tokens[-1]

    def take(self) -> str:
        if not self._tokens[-1]:
            raise SignatureError("it ends too early")
        return self._tokens.pop()

    def skip(self, token: str) -> bool:
        if self._tokens[-1] != token:
            return False
        self._tokens.pop()
        return True

    def expect(self, token: str) -> None:
        if not self.skip(token):
            raise SignatureError(f"expected '{token}' before '{self.peek()}'")

    def finish(self) -> None:
        if self.peek():
            raise SignatureError(f"unexpected '{self.peek()}'")

    def name(self) -> str:
        token = self.take().lstrip("@")
        if not token.isidentifier():
            raise SignatureError(f"expected a name before '{token}'")
        return token

    def attributes(self) -> list[str]:
        found = []
        while self.skip("["):
            found.append(self.name())
            self.expect("]")
        return found

    def modifiers(self) -> set[str]:
        found = set()
        while self.peek() in _MODIFIERS:
            found.add(self.take())
        return found

    def types(self) -> list[TypeText]:
        found = [self.type()]
        while self.skip(","):
            found.append(self.type())
        return found

    def type(self) -> TypeText:
        found = self._tuple() if self.skip("(") else self._named()
        while self.peek() in ("?", "*", "["):
            suffix = self.take()
            while suffix[0] == "[" and not suffix.endswith("]"):
                suffix += self.take()
            found = TypeText(suffix, (found,))
        return found

    def _named(self) -> TypeText:
        names: list[str] = []
        arguments = []
        while not names or self.skip("."):
            names.append(self.name())
            if self.skip("<"):
                arguments += self.types()
                self.expect(">")
        return TypeText(".".join(names), tuple(arguments))

    def _tuple(self) -> TypeText:
        elements: list[TypeText] = []
        names = []
        while not elements or self.skip(","):
            elements.append(self.type())
            names.append(None if self.peek() in (",", ")") else self.name())
        self.expect(")")
        return TypeText("()", tuple(elements), tuple(names) if any(names) else ())

    def type_parameters(self) -> list[tuple[str, str]]:
        found: list[tuple[str, str]] = []
        if self.skip("<"):
            while not found or self.skip(","):
                variance = self.take() if self.peek() in ("in", "out") else ""
                found.append((variance, self.name()))
            self.expect(">")
        return found

    def parameters(self, closer: str) -> list[ParameterText]:
        found: list[ParameterText] = []
        while not self.skip(closer):
            if found:
                self.expect(",")
            modifiers = []
            while self.peek() in ("this", "params", "ref", "out", "in", "readonly", "scoped"):
                modifiers.append(self.take())
            type_, name = self.type(), self.name()
            default = self.value() if self.skip("=") else None
            found.append(ParameterText(modifiers, type_, name, default))
        return found

    def value(self) -> str:
        text = self.take()
        while self.peek() not in (",", ")", "]", ";", ""):
            text += self.take()
        return text

    def constraints(self) -> list[tuple[str, TypeText]]:
        found = []
        while self.skip("where"):
            name = self.name()
            self.expect(":")
            while True:
                found.append((name, self.type()))
                if self.skip("("):
                    self.expect(")")
                if not self.skip(","):
                    break
        return found
