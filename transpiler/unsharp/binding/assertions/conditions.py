"""What the assertions of all the frameworks ask, each as a C# condition."""

from __future__ import annotations

import re
from collections.abc import Callable

from unsharp.binding.assertions.expansion import Code, Expansion, NotTranslatedError
from unsharp.binding.rules import relations
from unsharp.model import types
from unsharp.model.suites import Framework
from unsharp.model.symbols import TypeKind
from unsharp.model.types import STRING, ArrayType, Type, element_type, find_supertype
from unsharp.syntax import nodes as syntax

_GENERIC = "System.Collections.Generic."
_ORDINAL, _CASELESS = "StringComparison.Ordinal", "StringComparison.OrdinalIgnoreCase"


def _ordering(operator: str) -> str:
    templates = "{0} ? {1} | {0}.CompareTo({1}) ? 0 | (double){0} ? (double){1}"
    return templates.replace("?", operator)


# `{0}` is the value under test. Of several templates, the first that compiles is taken.
_TEMPLATES = {
    "true": "Check.Is({0}) | {0} is true",
    "false": "Check.Is(!{0}) | {0} is false",
    "null": "{0} is null | false",
    "same": "object.ReferenceEquals({0}, {1})",
    "equals": "object.Equals({0}, {1})",
    "zero": "{0} == 0",
    "positive": "{0} > 0",
    "negative": "{0} < 0",
    "nan": "double.IsNaN({0}) | {0} is double.NaN",
    "greater": _ordering(">"),
    "at_least": _ordering(">="),
    "less": _ordering("<"),
    "at_most": _ordering("<="),
    "instance": "{0} is {1} _ | (object){0} is {1} _",
    "of_type": "{0}.GetType() == typeof({1})",
    "instance_by_object": "{1}.IsInstanceOfType({0})",
    "of_type_by_object": "{0}.GetType() == {1}",
    "blank": "string.IsNullOrWhiteSpace({0})",
    "null_or_empty": "string.IsNullOrEmpty({0}) | {0} is null || !Enumerable.Any({0})",
    "starts_with": f"{{0}}.StartsWith({{1}}, {_ORDINAL}) | Check.Equal({{0}}.First(), {{1}})",
    "ends_with": f"{{0}}.EndsWith({{1}}, {_ORDINAL}) | Check.Equal({{0}}.Last(), {{1}})",
    "matches": "Regex.IsMatch({0}, {1}) | {1}.IsMatch({0})",
    "like": "Check.Like({0}, {1}, false)",
    "caseless_like": "Check.Like({0}, {1}, true)",
    "caseless_equal": f"string.Equals({{0}}, {{1}}, {_CASELESS})",
    "caseless_contains": f"{{0}}.Contains({{1}}, {_CASELESS})",
    "caseless_starts_with": f"{{0}}.StartsWith({{1}}, {_CASELESS})",
    "caseless_ends_with": f"{{0}}.EndsWith({{1}}, {_CASELESS})",
    "has_key": "{0}.ContainsKey({1})",
    "has_value": "Enumerable.Contains({0}.Values, {1})",
    "has_flag": "{0}.HasFlag({1})",
    "all": "Enumerable.All({0}, {1})",
    "any": "Enumerable.Any({0}, {1})",
    "satisfies": "Check.Satisfies({0}, {1})",
    "subset": "!Enumerable.Any(Enumerable.Except({0}, {1}))",
    "superset": "!Enumerable.Any(Enumerable.Except({1}, {0}))",
    "overlaps": "Enumerable.Any(Enumerable.Intersect({0}, {1}))",
    "unique": "Enumerable.Count(Enumerable.Distinct({0})) == Enumerable.Count({0})",
    "no_nulls": "Enumerable.All({0}, item => item is not null)",
    "all_instances": "Enumerable.All({0}, item => item is {1} _)",
    "ascending": "Enumerable.SequenceEqual({0}, Enumerable.Order({0}))",
    "descending": "Enumerable.SequenceEqual({0}, Enumerable.OrderDescending({0}))",
    "ascending_by": "Enumerable.SequenceEqual({0}, Enumerable.OrderBy({0}, {1}))",
    "descending_by": "Enumerable.SequenceEqual({0}, Enumerable.OrderByDescending({0}, {1}))",
}
# The conditions that take more thought, each with its number of operands.
_RULES: dict[str, tuple[Callable[..., Code], int]] = {}


def _rule(function: Callable[..., Code]) -> Callable[..., Code]:
    _RULES[function.__name__] = function, function.__code__.co_argcount - 1
    return function


def table(text: str) -> dict[str, str]:
    """From `A,B=meaning C=other`."""
    pairs = (entry.split("=") for entry in text.split())
    return {name: meaning for names, meaning in pairs for name in names.split(",")}


def operand_count(name: str) -> int:
    name = name.lstrip("!")
    if name in _RULES:
        return _RULES[name][1]
    if name not in _TEMPLATES:
        raise NotTranslatedError
    return 1 + max(map(int, re.findall(r"\{(\d)\}", _TEMPLATES[name])))


def condition(ex: Expansion, name: str, *operands: Code) -> Code:
    """A name that starts with `!` is the opposite."""
    if name.startswith("!"):
        return ex.code("!{0}", condition(ex, name[1:], *operands))
    if len(operands) != operand_count(name):
        raise NotTranslatedError
    if name in _RULES:
        return _RULES[name][0](ex, *operands)
    if name in ("instance", "of_type", "all_instances"):
        name, operands = _with_type(name, operands[0], operands[1])
    templates = _TEMPLATES.get(name)
    if templates is None:
        raise NotTranslatedError
    if any(each.count("{0}") > 1 for each in templates.split(" | ")):
        operands = ex.share(operands[0]), *operands[1:]
    return ex.first_valid(templates, *operands)


def _with_type(name: str, actual: Code, type_: Code) -> tuple[str, tuple[Code, ...]]:
    if isinstance(type_, syntax.TypeOf):
        return name, (actual, type_.type)
    return f"{name}_by_object", (actual, type_)


def type_of_argument(ex: Expansion, written: syntax.Type) -> Code:
    """`Is<T>()` and `Is(typeof(T))` are treated alike."""
    return ex.code("typeof({0})", written)


def is_sequence(type_: Type) -> bool:
    is_untyped = find_supertype(type_, relations.ENUMERABLE) is not None
    return type_ != STRING and (is_untyped or element_type(type_) is not None)


def is_dictionary(type_: Type) -> bool:
    names = ("IDictionary", "IReadOnlyDictionary")
    return any(find_supertype(type_, _GENERIC + name) for name in names)


def _is_set(type_: Type) -> bool:
    return any(find_supertype(type_, _GENERIC + name) for name in ("ISet", "IReadOnlySet"))


def _is_list(type_: Type) -> bool:
    return isinstance(type_, ArrayType) or types.is_named(type_, f"{_GENERIC}List")


def _has_own_equality(type_: Type) -> bool:
    own = filter(None, map(types.user_definition, types.supertypes(type_)))
    return any(definition.is_record or definition.named("Equals") for definition in own)


def as_list(ex: Expansion, items: Code) -> Code:
    if _is_list(ex.type_of(items)):
        return items
    templates = "Enumerable.ToList({0}) | {0}.ToArray() | Enumerable.ToList({0}.Cast<object>())"
    return ex.first_valid(templates, items)


def _typed_like(ex: Expansion, code: Code, other: Code) -> Code:
    """`[1, 2]`, `new(3)` and `(null, 1)` take their type from the other operand."""
    target = ex.type_of(other)
    if not ex.is_typeless(code) or ex.is_typeless(other):
        return code
    item = element_type(target)
    if isinstance(code, syntax.Collection) and item and not is_dictionary(target):
        return ex.converted(code, ArrayType(item))
    return ex.converted(code, target)


def _comparable(ex: Expansion, actual: Code, expected: Code) -> tuple[Code, Code]:
    """Both as lists, or both converted to one type if there is one."""
    actual, expected = _typed_like(ex, actual, expected), _typed_like(ex, expected, actual)
    first, second = ex.type_of(actual), ex.type_of(expected)
    if is_sequence(first) and is_sequence(second):
        if is_dictionary(first) and is_dictionary(second):
            return actual, expected
        is_kept = _is_set(first) and _is_set(second) and ex.framework is Framework.XUNIT
        is_kept |= _has_own_equality(first) and _has_own_equality(second)
        return (actual, expected) if is_kept else (as_list(ex, actual), as_list(ex, expected))
    if first == second or types.OBJECT in (first, second):
        return actual, expected
    if ex.converts(expected, first):
        return actual, ex.converted(expected, first)
    return (ex.converted(actual, second) if ex.converts(actual, second) else actual), expected


def _operands_in_order(ex: Expansion, method: str, actual: Code, expected: Code) -> Code:
    """The expected value may stand first, and is then evaluated first."""
    is_first = expected.span.start < actual.span.start
    actual, expected = _comparable(ex, actual, expected)
    arguments = "expected: {1}, actual: {0}" if is_first else "{0}, {1}"
    return ex.code(f"Check.{method}({arguments})", actual, expected)


@_rule
def equal(ex: Expansion, actual: Code, expected: Code) -> Code:
    """Collections are equal when their items are."""
    if ex.is_null(expected) or ex.is_null(actual):
        return condition(ex, "null", actual if ex.is_null(expected) else expected)
    type_ = ex.type_of(actual)
    is_class = types.user_definition(type_) and types.kind_of(type_) is TypeKind.CLASS
    is_ordered = is_class and find_supertype(type_, "System.IComparable")
    if is_ordered and ex.framework is Framework.XUNIT and not _has_own_equality(type_):
        return ex.code("{0}.CompareTo({1}) == 0", expected, actual)
    return _operands_in_order(ex, "Equal", actual, expected)


@_rule
def equal_objects(ex: Expansion, actual: Code, expected: Code) -> Code:
    """A collection is equal only to itself."""
    if is_sequence(ex.type_of(actual)) and not ex.is_null(expected):
        return condition(ex, "equals", actual, expected)
    return equal(ex, actual, expected)


@_rule
def same_items(ex: Expansion, actual: Code, expected: Code) -> Code:
    """In any order."""
    actual, expected = _typed_like(ex, actual, expected), _typed_like(ex, expected, actual)
    if is_dictionary(ex.type_of(actual)) and is_dictionary(ex.type_of(expected)):
        return equal(ex, actual, expected)
    return ex.code("Check.SameItems({0}, {1})", as_list(ex, actual), as_list(ex, expected))


def _is_plain(type_: Type) -> bool:
    type_ = types.without_nullable(type_)
    is_built_in = isinstance(type_, types.NamedType) and type_.definition in types.KEYWORDS
    return (is_built_in and type_ != types.OBJECT) or relations.is_enum(type_)


def _holds_plain(type_: Type) -> bool:
    is_grid = isinstance(type_, ArrayType) and type_.rank > 1
    return not is_grid and _is_plain(element_type(type_) or types.OBJECT)


@_rule
def equivalent(ex: Expansion, actual: Code, expected: Code) -> Code:
    """Member by member, and collections in any order. Bytes and grids keep theirs."""
    type_ = ex.type_of(actual)
    is_grid = isinstance(type_, ArrayType) and type_.rank > 1
    if _is_plain(type_) or ex.is_null(expected) or element_type(type_) == types.BYTE or is_grid:
        return equivalent_in_order(ex, actual, expected)
    if _holds_plain(type_):
        return same_items(ex, actual, expected)
    return _operands_in_order(ex, "Equivalent", actual, expected)


@_rule
def equivalent_in_order(ex: Expansion, actual: Code, expected: Code) -> Code:
    type_ = ex.type_of(actual)
    if _is_plain(element_type(type_) or type_) or ex.is_null(expected):
        return equal(ex, actual, expected)
    return _operands_in_order(ex, "EquivalentInOrder", actual, expected)


@_rule
def near(ex: Expansion, actual: Code, expected: Code, tolerance: Code) -> Code:
    if types.is_named(ex.type_of(tolerance), "System.TimeSpan"):
        return ex.code("({0} - {1}).Duration() <= {2}", actual, expected, tolerance)
    return ex.code("Check.Near({0}, {1}, {2})", *_comparable(ex, actual, expected), tolerance)


@_rule
def equal_by(ex: Expansion, actual: Code, expected: Code, comparer: Code) -> Code:
    templates = "{2}.Equals({1}, {0}) | {2}.Compare({1}, {0}) == 0"
    templates += " | Enumerable.SequenceEqual({1}, {0}, {2})"
    if isinstance(comparer, syntax.Lambda):
        templates = "Check.Pairwise({1}, {0}, {2})"
        if not is_sequence(ex.type_of(actual)):
            templates = "Check.Pairwise(new[] { {1} }, new[] { {0} }, {2})"
    return ex.first_valid(templates, actual, _typed_like(ex, expected, actual), comparer)


@_rule
def between(ex: Expansion, actual: Code, low: Code, high: Code) -> Code:
    actual = ex.share(actual)
    ends = condition(ex, "at_most", low, actual), condition(ex, "at_most", actual, high)
    return ex.code("{0} && {1}", *ends)


def count_of(ex: Expansion, items: Code) -> Code:
    templates = "{0}.Length | {0}.Count + 0 | Enumerable.Count({0}) | {0}.Cast<object>().Count()"
    found = ex.first_valid(templates, items)
    return found.left if isinstance(found, syntax.Binary) else found


@_rule
def count(ex: Expansion, actual: Code, expected: Code) -> Code:
    return ex.code("{0} == {1}", count_of(ex, actual), expected)


@_rule
def empty(ex: Expansion, actual: Code) -> Code:
    if types.is_named(ex.type_of(actual), "System.Guid"):
        return ex.code("{0} == global::System.Guid.Empty", actual)
    return ex.code("{0} == 0", count_of(ex, actual))


@_rule
def contains(ex: Expansion, actual: Code, wanted: Code) -> Code:
    """A text, a key, an item, or one that a predicate accepts."""
    type_ = ex.type_of(actual)
    item = element_type(type_) or types.OBJECT
    if isinstance(wanted, syntax.Lambda):
        return condition(ex, "any", actual, wanted)
    if type_ == STRING:
        return ex.code("{0}.Contains({1})", actual, wanted)
    if is_dictionary(type_) and not ex.converts(wanted, item):
        return condition(ex, "has_key", actual, wanted)
    if not is_sequence(item) and ex.converts(wanted, item) and item != types.OBJECT:
        return ex.first_valid("Enumerable.Contains({0}, {1}) | {0}.Contains({1})", actual, wanted)
    wanted = ex.share(wanted, "wanted")
    return ex.code(
        "Enumerable.Any({0}, item => Check.Equal(item, {1}))", as_list(ex, actual), wanted
    )


@_rule
def contains_in_order(ex: Expansion, actual: Code, wanted: Code) -> Code:
    wanted = as_list(ex, _typed_like(ex, wanted, actual))
    return ex.code("Check.InOrder({0}, {1})", as_list(ex, actual), wanted)


def single_item(ex: Expansion, items: Code, wanted: Code | None) -> Code:
    """Require that there is just one, or just one of the wanted kind."""
    if wanted:
        templates = (
            "Enumerable.Where({0}, {1}) | Enumerable.Where({0}, item => Check.Equal(item, {1}))"
        )
        items = ex.first_valid(templates, items, wanted)
    items = ex.share(as_list(ex, items), "items")
    ex.require(ex.code("{0} == 1", count_of(ex, items)))
    return ex.code("Check.Item({0}, 0)", items)


def inspect_items(ex: Expansion, items: Code, inspectors: list[Code]) -> None:
    """Require one item for each inspector, which is given it."""
    items = ex.share(as_list(ex, items), "items")
    ex.require(ex.code(f"{{0}} == {len(inspectors)}", count_of(ex, items)))
    for index, inspector in enumerate(inspectors):
        ex.add(ex.code(f"Check.Inspect(Check.Item({{0}}, {index}), {{1}})", items, inspector))


def checked_type(ex: Expansion, name: str, actual: Code, type_: Code) -> Code:
    """Require a type, and give the value as one of it."""
    actual = ex.share(actual)
    ex.require(condition(ex, name, actual, type_))
    if not isinstance(type_, syntax.TypeOf):
        return actual
    target = ex.type_of(ex.code("default({0})", type_.type))
    if types.kind_of(target) is TypeKind.CLASS and not is_sequence(target):
        return ex.code("Check.Checked<{1}>({0})", actual, type_.type)
    return ex.first_valid("({1})({0}) | ({1})(object)({0})", actual, type_.type)
