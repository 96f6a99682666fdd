"""XPath 1.0. `xml.etree` has neither its functions nor its comparisons, axes and text nodes."""

import math
import operator
import re
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any, NamedTuple

from unsharp_support.xml_nodes import (
    XmlAttribute,
    XmlComment,
    XmlInstruction,
    XmlNode,
    XmlNodeType,
    XmlText,
    local_name,
    namespace_of,
)

__all__ = ["XPathError", "xpath", "xpath_first"]

_XPATH_TOKEN = re.compile(
    r"""\s*("[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|//|::|\.\.|[!<>]=|[^\W\d][\w.-]*(?::(?:\*|[\w.-]+))?|\S)"""
)
_XPATH_LEVELS = (
    ["or"],
    ["and"],
    ["=", "!="],
    ["<", "<=", ">", ">="],
    ["+", "-"],
    ["*", "div", "mod"],
)
_XPATH_TESTS: dict[str, type] = {
    "node": XmlNode,
    "text": XmlText,
    "comment": XmlComment,
    "processing-instruction": XmlInstruction,
}
_XPATH_COMPARISONS = {"=": operator.eq, "!=": operator.ne, "<": operator.lt, ">": operator.gt}
_XPATH_COMPARISONS |= {"<=": operator.le, ">=": operator.ge}


class XPathError(Exception):
    dotnet_name = "System.Xml.XPath.XPathException"


class _Focus(NamedTuple):
    node: XmlNode
    position: int = 1
    size: int = 1


_Evaluator = Callable[[_Focus], Any]


def _as_text(value: Any) -> str:
    if isinstance(value, list):
        return str(value[0].value) if value else ""
    if isinstance(value, float):
        return f"{value:.15g}".replace("nan", "NaN").replace("inf", "Infinity")
    return str(value).lower() if isinstance(value, bool) else str(value)


def _as_number(value: Any) -> float:
    if isinstance(value, bool | float):
        return float(value)
    text = _as_text(value)
    return float(text) if re.fullmatch(r"\s*-?(\d+\.?\d*|\.\d+)\s*", text) else math.nan


def _as_truth(value: Any) -> bool:
    return bool(value) and value == value  # NaN is false.


def _compare_values(sign: str, left: Any, right: Any) -> bool:
    """A set of nodes passes if any of them does."""
    kinds = {type(left), type(right)}
    if bool not in kinds and isinstance(left, list):
        return any(_compare_values(sign, node.value, right) for node in left)
    if bool not in kinds and isinstance(right, list):
        return any(_compare_values(sign, left, node.value) for node in right)
    is_ordering = sign not in ("=", "!=")
    common = _as_truth if bool in kinds else _as_number if float in kinds or is_ordering else str
    return bool(_XPATH_COMPARISONS[sign](common(left), common(right)))


def _operate(sign: str, left: _Evaluator, right: _Evaluator, focus: _Focus) -> Any:
    if sign in ("or", "and"):
        return (any if sign == "or" else all)(_as_truth(side(focus)) for side in (left, right))
    if sign == "|":
        return _in_document_order([*left(focus), *right(focus)])
    if sign in _XPATH_COMPARISONS:
        return _compare_values(sign, left(focus), right(focus))
    a, b = _as_number(left(focus)), _as_number(right(focus))
    if sign in ("div", "mod"):
        return (a / b if b else a * math.inf) if sign == "div" else math.fmod(a, b or math.nan)
    return a + b if sign == "+" else a - b if sign == "-" else a * b


def _in_document_order(nodes: Iterable[XmlNode]) -> list[XmlNode]:
    wanted = dict.fromkeys(nodes)
    if len(wanted) < 2:
        return list(wanted)
    everything = _top_of(next(iter(wanted))).subtree()
    return [n for node in everything for n in (node, *(node.attributes or ())) if n in wanted]


def _top_of(node: XmlNode) -> XmlNode:
    return [node, *node.ancestors()][-1]


def _beyond(node: XmlNode, step: int) -> list[XmlNode]:
    others = (other for level in (node, *node.ancestors()) for other in level.siblings(step))
    return [inner for other in others for inner in list(other.subtree())[::step]]


_XPATH_AXES: dict[str, Callable[[XmlNode], Iterable[XmlNode]]] = {
    "child": lambda node: node.nodes,
    "attribute": lambda node: [a for a in node.attributes or () if not a.is_declaration],
    "self": lambda node: [node],
    "parent": lambda node: node.ancestors()[:1],
    "ancestor": lambda node: node.ancestors(),
    "ancestor-or-self": lambda node: [node, *node.ancestors()],
    "descendant": lambda node: list(node.subtree())[1:],
    "descendant-or-self": lambda node: node.subtree(),
    "following-sibling": lambda node: node.siblings(1),
    "preceding-sibling": lambda node: node.siblings(-1),
    "following": lambda node: _beyond(node, 1),
    "preceding": lambda node: _beyond(node, -1),
}


def _rounded_up(value: Any) -> float:
    return (_as_number(value) + 0.5) // 1


def _substring(text: Any, start: Any, length: Any = 1e18) -> str:
    first, count = _rounded_up(start), _rounded_up(length)
    return "".join(c for n, c in enumerate(_as_text(text), 1) if first <= n < first + count)


def _translate(text: str, old: str, new: str) -> str:
    return "".join(new[old.index(c) :][:1] if c in old else c for c in text)


def _of_texts(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *values: function(*map(_as_text, values))


# One that is given no argument gets the current node.
_XPATH_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "count": lambda nodes: float(len(nodes)),
    "name": lambda nodes: nodes[0].name if nodes else "",
    "local-name": lambda nodes: local_name(nodes[0].tag) if nodes else "",
    "namespace-uri": lambda nodes: namespace_of(nodes[0].tag) if nodes else "",
    "string": _as_text,
    "concat": _of_texts(lambda *texts: "".join(texts)),
    "starts-with": _of_texts(str.startswith),
    "contains": _of_texts(operator.contains),
    "substring-before": _of_texts(lambda text, part: text[: max(text.find(part), 0)]),
    "substring-after": _of_texts(lambda text, part: text.partition(part)[2] if part else text),
    "substring": _substring,
    "string-length": _of_texts(lambda text: float(len(text))),
    "normalize-space": _of_texts(lambda text: " ".join(text.split())),
    "translate": _of_texts(_translate),
    "boolean": _as_truth,
    "not": lambda value: not _as_truth(value),
    "true": lambda _: True,
    "false": lambda _: False,
    "number": _as_number,
    "sum": lambda nodes: math.fsum(_as_number([node]) for node in nodes),
    "floor": lambda value: _as_number(value) // 1,
    "ceiling": lambda value: -(-_as_number(value) // 1),
    "round": _rounded_up,
}


def _filtered(nodes: list[XmlNode], predicates: list[_Evaluator]) -> list[XmlNode]:
    for predicate in predicates:
        results = [
            (n, node, predicate(_Focus(node, n, len(nodes)))) for n, node in enumerate(nodes, 1)
        ]
        nodes = [
            node for n, node, r in results if (r == n if isinstance(r, float) else _as_truth(r))
        ]
    return nodes


def _stepped(
    start: _Evaluator, axis: str, test: Callable[[XmlNode], bool], tests: list[_Evaluator]
) -> _Evaluator:
    def evaluate(focus: _Focus) -> list[XmlNode]:
        origins, along = start(focus), _XPATH_AXES[axis]
        found = [n for node in origins for n in _filtered([*filter(test, along(node))], tests)]
        is_ordered = len(origins) == 1 and not axis.startswith(("ancestor", "preceding"))
        return found if is_ordered else _in_document_order(found)

    return evaluate


class _XPathParser:
    def __init__(self, path: str, namespaces: Mapping[str, str]) -> None:
        self._path, self._namespaces = path, namespaces
        self._tokens: list[str] = [*_XPATH_TOKEN.findall(path), "", ""]

    def _accept(self, *tokens: str) -> str:
        return self._tokens.pop(0) if self._tokens[0] in tokens else ""

    def _require(self, is_met: object) -> None:
        if not is_met:
            raise XPathError(f"'{self._path}' has an invalid token.")

    def whole(self) -> _Evaluator:
        evaluator = self._expression()
        self._require(not self._tokens[0])
        return evaluator

    def _expression(self, level: int = 0) -> _Evaluator:
        if level == len(_XPATH_LEVELS) and self._accept("-"):
            return partial(_operate, "-", lambda _: 0.0, self._expression(level))
        if level > len(_XPATH_LEVELS):
            return self._location()
        left = self._expression(level + 1)
        while sign := self._accept(*(*_XPATH_LEVELS, ["|"])[level]):
            left = partial(_operate, sign, left, self._expression(level + 1))
        return left

    def _predicates(self) -> list[_Evaluator]:
        found = []
        while self._accept("["):
            found.append(self._expression())
            self._require(self._accept("]"))
        return found

    def _location(self) -> _Evaluator:
        if self._tokens[0] in ("/", "//"):
            path: _Evaluator = lambda focus: [_top_of(focus.node)]  # noqa: E731
            if self._tokens[0] == "/" and self._tokens[1] in ("", ")", "]", "|"):
                self._accept("/")
        elif primary := self._primary():
            tests = self._predicates()
            path = (lambda focus: _filtered(primary(focus), tests)) if tests else primary
        else:
            path = self._step(lambda focus: [focus.node])
        while slash := self._accept("/", "//"):
            path = self._step(
                _stepped(path, "descendant-or-self", bool, []) if slash == "//" else path
            )
        return path

    def _primary(self) -> _Evaluator | None:
        token, following = self._tokens[:2]
        if re.match(r"""["']|\.?\d""", token):
            value = token[1:-1] if self._accept(token)[0] in "\"'" else float(token)
            return lambda _: value
        if self._accept("("):
            inner = self._expression()
            self._require(self._accept(")"))
            return inner
        if following != "(" or token in _XPATH_TESTS:
            return None
        del self._tokens[:2]
        arguments: list[_Evaluator] = []
        while not self._accept(")"):
            self._require(not arguments or self._accept(","))
            arguments.append(self._expression())
        if token in ("position", "last"):
            return lambda focus: float(focus.size if token == "last" else focus.position)
        self._require(token in _XPATH_FUNCTIONS)
        function = _XPATH_FUNCTIONS[token]
        return lambda focus: function(*[each(focus) for each in arguments] or [[focus.node]])

    def _step(self, start: _Evaluator) -> _Evaluator:
        if dots := self._accept(".", ".."):
            return _stepped(start, "self" if dots == "." else "parent", bool, [])
        axis = "attribute" if self._accept("@") else "child"
        if self._tokens[1] == "::":
            axis, _, *self._tokens = self._tokens
        name = self._tokens.pop(0)
        self._require(axis in _XPATH_AXES and re.match(r"[\w*]", name))
        if self._accept("("):
            self._require(name in _XPATH_TESTS and self._accept(")"))
            kind = _XPATH_TESTS[name]
            return _stepped(start, axis, lambda node: _is_of(node, kind), self._predicates())
        prefix, _, local = name.rpartition(":")
        if prefix and prefix not in self._namespaces:
            raise XPathError(
                "Namespace Manager or XsltContext needed. This query has a prefix, variable, or"
                " user-defined function."
            )
        namespace = None if name == "*" else self._namespaces[prefix] if prefix else ""
        return _stepped(start, axis, partial(_has_name, namespace, local), self._predicates())


def _is_of(node: XmlNode, kind: type) -> bool:
    return isinstance(node, kind) and node.kind is not XmlNodeType.XML_DECLARATION


def _has_name(namespace: str | None, local: str, node: XmlNode) -> bool:
    is_named = node.kind is XmlNodeType.ELEMENT or isinstance(node, XmlAttribute)
    return (
        is_named
        and namespace in (None, namespace_of(node.tag))
        and local in ("*", local_name(node.tag))
    )


def xpath(node: XmlNode, path: str, namespaces: Mapping[str, str] | None = None) -> Any:
    """A list of nodes, a `str`, a `float` or a `bool`."""
    return _XPathParser(path, namespaces or {}).whole()(_Focus(node))


def xpath_first(node: XmlNode, path: str, namespaces: Mapping[str, str] | None = None) -> Any:
    return next(iter(xpath(node, path, namespaces)), None)
