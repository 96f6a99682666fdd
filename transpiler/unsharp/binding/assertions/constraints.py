"""NUnit's `Assert.That(actual, Is.Not.EqualTo(3).Within(0.1).And.Positive)`."""

from __future__ import annotations

from unsharp.binding.assertions import conditions, throwing
from unsharp.binding.assertions.conditions import condition, table
from unsharp.binding.assertions.expansion import Code, Expansion, Link, NotTranslatedError, chain
from unsharp.model import bound, types
from unsharp.syntax import nodes as syntax

_ROOTS = ("Is", "Iz", "Has", "Does", "Contains", "Throws")
_CONDITIONS = table(
    """True=true False=false Null=null Empty=empty Zero=zero Positive=positive Negative=negative
    NaN=nan Unique=unique Ordered=ascending EqualTo=equal SameAs=same EquivalentTo=same_items
    GreaterThan=greater GreaterThanOrEqualTo,AtLeast=at_least LessThan=less
    LessThanOrEqualTo,AtMost=at_most InRange=between TypeOf=of_type
    InstanceOf,AssignableTo=instance SubsetOf=subset SupersetOf=superset
    Contain,Contains,Member,Item,Substring=contains ContainKey,Key=has_key
    ContainValue,Value=has_value StartWith,StartsWith=starts_with EndWith,EndsWith=ends_with
    Match=matches Matches=satisfies WhiteSpace=blank"""
)
_PROPERTIES = ("Length", "Message", "InnerException")
_QUANTIFIERS = {"All": "Enumerable.All", "Some": "Enumerable.Any", "None": "!Enumerable.Any"}
_UNITS = ("Days", "Hours", "Minutes", "Seconds", "Milliseconds", "Ticks")


def require(ex: Expansion, actual: Code, rest: list[Code]) -> None:
    if not rest or ex.type_of(rest[0]) == types.STRING:
        ex.require(condition(ex, "true", _delegate_result(ex, actual)), ex.message(rest))
        return
    root, links = chain(rest[0])
    if isinstance(root, syntax.Name) and root.name == "Throws":
        _require_exception(ex, actual, links)
    else:
        holds = condition_of(ex, _delegate_result(ex, actual), rest[0])
        ex.require(holds, ex.message(rest[1:]))


def _delegate_result(ex: Expansion, actual: Code) -> Code:
    if isinstance(actual, syntax.Lambda):
        is_plain = isinstance(actual.body, syntax.Expression) and not actual.modifiers
        if not (is_plain and isinstance(actual.body, syntax.Expression)):
            return ex.code("Check.Result({0})", actual)
        return actual.body
    is_function = ex.is_typeless(actual) or bound.delegate_signature(ex.type_of(actual))
    call = ex.code("{0}()", actual)
    return call if is_function and ex.compiles(call) else actual


def _require_exception(ex: Expansion, code: Code, links: list[Link]) -> None:
    if links[0].name == "Nothing":
        throwing.run(ex, code)
        return
    if links[0].name == "Exception" and links[1:] and links[1].name in ("TypeOf", "InstanceOf"):
        links = links[1:]
    first, *rest = links
    type_ = next(iter(_operands(ex, first)), None)
    if first.name.endswith("Exception") and first.name != "Exception":
        type_ = ex.code(f"typeof(global::System.{first.name})")
    elif first.name not in ("TypeOf", "InstanceOf", "Exception"):
        raise NotTranslatedError
    error = throwing.thrown(ex, code, type_, is_exact=first.name != "InstanceOf")
    if rest:
        ex.require(_alternatives(ex, ex.share(error, "error"), rest[rest[0].name == "And" :]))
    else:
        ex.add(ex.code("Check.Evaluate({0})", error))


def condition_of(ex: Expansion, actual: Code, constraint: Code) -> Code:
    match constraint:
        case syntax.Parenthesized(value=inner):
            return condition_of(ex, actual, inner)
        case syntax.Unary(operator="!", operand=inner):
            return ex.code("!{0}", condition_of(ex, actual, inner))
        case syntax.Binary(operator="&" | "|" as operator, left=left, right=right):
            actual = ex.share(actual)
            sides = (condition_of(ex, actual, side) for side in (left, right))
            return ex.code(f"{{0}} {operator * 2} {{1}}", *sides)
    if not is_constraint(constraint):
        raise NotTranslatedError
    return _alternatives(ex, actual, chain(constraint)[1])


def is_constraint(code: Code) -> bool:
    root, links = chain(code)
    return isinstance(root, syntax.Name) and root.name in _ROOTS and bool(links)


def _alternatives(ex: Expansion, actual: Code, links: list[Link]) -> Code:
    """`Or` binds less than `And`. `All`, `Some` and `None` take all that follows them."""
    names = [link.name for link in links]
    end = next((index for index, name in enumerate(names) if name in _QUANTIFIERS), len(names))
    for word, operator in (("Or", "||"), ("And", "&&")):
        if word in names[:end]:
            at, actual = names.index(word), ex.share(actual)
            sides = (_alternatives(ex, actual, part) for part in (links[:at], links[at + 1 :]))
            return ex.code(f"{{0}} {operator} {{1}}", *sides)
    return _single(ex, actual, links)


def _single(ex: Expansion, actual: Code, links: list[Link]) -> Code:
    if not links:
        raise NotTranslatedError
    first, *rest = links
    match first.name:
        case "Not" | "No":
            return ex.code("!{0}", _single(ex, actual, rest))
        case "With":
            return _single(ex, actual, rest)
        case "Count":
            return _single(ex, conditions.count_of(ex, actual), rest)
        case "Property" if isinstance(name := ex.constant(first.values[0]), str):
            return _single(ex, ex.member(actual, name), rest)
        case name if name in _PROPERTIES:
            return _single(ex, ex.member(actual, name), rest)
        case name if name in _QUANTIFIERS:
            test = _item_test(ex, actual, rest)
            return ex.code(f"{_QUANTIFIERS[name]}({{0}}, {{1}})", actual, test)
        case "Exactly" | "One":
            rest = [link for link in rest if link.name != "Items"]
            if rest:
                actual = ex.code("Enumerable.Where({0}, {1})", actual, _item_test(ex, actual, rest))
            return condition(ex, "count", actual, *first.values or [ex.code("1")])
        case "AnyOf":
            return condition(ex, "contains", ex.array(first.values), actual)
    return _terminal(ex, actual, first, rest)


def _item_test(ex: Expansion, items: Code, links: list[Link]) -> Code:
    inner, item = ex.for_item(types.element_type(ex.type_of(items)) or types.OBJECT)
    test = _alternatives(inner, item, links)
    return ex.code("item => {0}", inner.whole(test))


def _operands(ex: Expansion, link: Link) -> list[Code]:
    if link.name in ("TypeOf", "InstanceOf", "AssignableTo") and link.type_arguments:
        return [conditions.type_of_argument(ex, link.type_arguments[0])]
    return link.values


def _terminal(ex: Expansion, actual: Code, link: Link, modifiers: list[Link]) -> Code:
    if link.name not in _CONDITIONS:
        raise NotTranslatedError
    name, operands = _CONDITIONS[link.name], _operands(ex, link)
    for modifier in modifiers:
        match modifier.name, name:
            case "Within", "equal" | "zero":
                name, operands = "near", [*(operands or [ex.code("0")]), *modifier.values]
            case "Percent", "near":
                operands[0] = ex.share(operands[0], "expected")
                operands[1] = ex.code("Math.Abs({0}) * {1} / 100.0", *operands)
            case unit, "near" if unit in _UNITS:
                operands[1] = ex.code(f"global::System.TimeSpan.From{unit}({{0}})", operands[1])
            case "IgnoreCase", _:
                name = f"caseless_{name}"
            case "Using", "equal":
                name, operands = "equal_by", [*operands, *modifier.values]
            case "Descending", "ascending" | "ascending_by":
                name = name.replace("ascending", "descending")
            case "By", "ascending" | "descending":
                key = ex.member(ex.code("item"), str(ex.constant(modifier.values[0])))
                name, operands = f"{name}_by", [ex.code("item => {0}", key)]
            case ("AsCollection" | "NoClip", "equal") | ("Ascending", _):
                pass
            case _:
                raise NotTranslatedError
    return condition(ex, name, actual, *operands)
