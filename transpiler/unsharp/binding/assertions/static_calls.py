"""`Assert.Name(...)` and its kin, of xUnit, NUnit and MSTest."""

from __future__ import annotations

from unsharp.binding.assertions import conditions, constraints, throwing
from unsharp.binding.assertions.conditions import condition, table
from unsharp.binding.assertions.expansion import Code, Expansion, Link, NotTranslatedError
from unsharp.model import types
from unsharp.model.suites import Framework
from unsharp.syntax import nodes as syntax

# Each gives its condition. With `~`, the value under test is the second argument.
_ASSERT = table(
    """True,IsTrue=true False,IsFalse=false Null,IsNull=null NotNull,IsNotNull=!null
    Equal,AreEqual=~equal NotEqual,AreNotEqual=~!equal StrictEqual=~equal_objects
    NotStrictEqual=~!equal_objects Equivalent=~equivalent Same,AreSame=~same
    NotSame,AreNotSame=~!same Empty,IsEmpty=empty NotEmpty,IsNotEmpty=!empty Contains=~contains
    DoesNotContain=~!contains StartsWith=~starts_with EndsWith=~ends_with
    DoesNotStartWith=~!starts_with DoesNotEndWith=~!ends_with Matches,MatchesRegex=~matches
    DoesNotMatch=~!matches InRange=between NotInRange=!between Distinct=unique Subset=~subset
    Superset=~superset Greater=greater GreaterOrEqual=at_least Less=less LessOrEqual=at_most
    IsGreaterThan=~greater IsGreaterThanOrEqualTo=~at_least IsLessThan=~less
    IsLessThanOrEqualTo=~at_most Zero=zero NotZero=!zero Positive,IsPositive=positive
    Negative,IsNegative=negative IsNaN=nan HasCount=~count IsInstanceOf=~instance
    IsNotInstanceOf=~!instance IsInstanceOfType=instance IsNotInstanceOfType=!instance
    IsNotType=~!of_type IsNotAssignableFrom=~!instance"""
)
_COLLECTIONS = table(
    """AreEqual=~equal AreNotEqual=~!equal AreEquivalent=~same_items
    AreNotEquivalent=~!same_items Contains=contains DoesNotContain=!contains IsEmpty=empty
    IsNotEmpty=!empty IsSubsetOf=subset IsNotSubsetOf=!subset IsSupersetOf=superset
    AllItemsAreUnique=unique AllItemsAreNotNull=no_nulls IsOrdered=ascending
    AllItemsAreInstancesOfType=all_instances"""
)
_STRINGS = table(
    """Contains=~contains DoesNotContain=~!contains StartsWith=~starts_with EndsWith=~ends_with
    DoesNotStartWith=~!starts_with DoesNotEndWith=~!ends_with IsMatch,Matches=~matches
    DoesNotMatch=~!matches AreEqualIgnoringCase=~caseless_equal
    AreNotEqualIgnoringCase=~!caseless_equal"""
)
CLASSES = {
    **dict.fromkeys(("Assert", "ClassicAssert", "Record", "Assume"), _ASSERT),
    "CollectionAssert": _COLLECTIONS,
    "StringAssert": _STRINGS,
    "Skip": {},
    "Should": {},
}
_EXACT = ("Throws", "ThrowsException", "ThrowsExactly")
_ANY_SUBCLASS = ("ThrowsAny", "Catch", "Throw")
_ENDINGS = table("Fail=Fail Ignore,Inconclusive,Skip=Skip Pass=Pass")
_SKIPS_IF = {"If": "{0}", "IfNot": "!{0}", "SkipWhen": "{0}", "SkipUnless": "!{0}"}


def expand(ex: Expansion, class_: str, link: Link) -> Code | None:
    """Add the steps of a call, and give its value if it has one."""
    name, given = link.name.removesuffix("Async"), _in_declared_order(link)
    if name in (*_EXACT, *_ANY_SUBCLASS, "Exception"):
        error = _exception(ex, name, link, given)
        is_task = name != link.name and ex.framework is not Framework.NUNIT
        return ex.code("Task.FromResult({0})", error) if is_task else error
    if class_ in ("Assert", "ClassicAssert") and (value := _with_value(ex, name, link, given)):
        return value
    if not _add_steps(ex, class_, name, given):
        _require(ex, class_, link, given)
    is_task = name != link.name and class_ == "Should"
    return ex.code("Task.CompletedTask") if is_task else None


def _in_declared_order(link: Link) -> list[Code]:
    ranks = {"expected": 0, "actual": 1} if link.name != "InRange" else {}
    given = sorted(enumerate(link.given or ()), key=lambda p: ranks.get(p[1].name or "", p[0]))
    return [argument.value for _, argument in given]


def _with_written_type(ex: Expansion, link: Link, given: list[Code]) -> list[Code]:
    return [*(conditions.type_of_argument(ex, type_) for type_ in link.type_arguments[:1]), *given]


def _exception(ex: Expansion, name: str, link: Link, given: list[Code]) -> Code:
    if name == "Exception":
        return throwing.caught(ex, given[0])
    if constraints.is_constraint(given[0]):
        error = ex.share(throwing.thrown(ex, given[1], None, is_exact=False), "error")
        ex.require(constraints.condition_of(ex, error, given[0]))
        return error
    given = _with_written_type(ex, link, given)
    type_ = given.pop(0) if types.is_named(ex.type_of(given[0]), "System.Type") else None
    is_exact = name in _EXACT and not (name == "Throws" and ex.framework is Framework.MSTEST)
    parameter = given.pop(0) if ex.type_of(given[0]) == types.STRING else None
    error = throwing.thrown(ex, given[0], type_, is_exact)
    if parameter:
        error = ex.share(error, "error")
        ex.require(condition(ex, "equal", ex.member(error, "ParamName"), parameter))
    return error


def _with_value(ex: Expansion, name: str, link: Link, given: list[Code]) -> Code | None:
    if name == "EnterMultipleScope":
        return ex.code("new global::FluentAssertions.Execution.AssertionScope()")
    if name in ("Single", "ContainsSingle"):
        return conditions.single_item(ex, given[0], next(iter(given[1:]), None))
    if name in ("IsType", "IsAssignableFrom") and ex.framework is Framework.XUNIT:
        type_, actual, *exactly = _with_written_type(ex, link, given)
        is_exact = name == "IsType" and all(map(ex.constant, exactly))
        return conditions.checked_type(ex, "of_type" if is_exact else "instance", actual, type_)
    return None


def _add_steps(ex: Expansion, class_: str, name: str, given: list[Code]) -> bool:
    """Those that are no mere condition."""
    if name in _ENDINGS:
        ex.add(ex.code(f"Check.{_ENDINGS[name]}({{0}})", ex.message(given) or ex.code('""')))
    elif name in _SKIPS_IF:
        reason = ex.message(given[1:]) or ex.code('""')
        ex.add(ex.code(f"Check.SkipIf({_SKIPS_IF[name]}, {{1}})", given[0], reason))
    elif name == "That" and class_ == "Assume":
        holds = constraints.condition_of(ex, given[0], given[1]) if given[1:] else given[0]
        ex.add(ex.code('Check.SkipIf(!{0}, "an assumption does not hold")', holds))
    elif name == "That":
        constraints.require(ex, given[0], given[1:])
    elif name in ("DoesNotThrow", "NotThrow", "Multiple"):
        for code in given if name == "Multiple" else given[:1]:
            throwing.run(ex, code)
    elif name == "All":
        ex.add(ex.code("Check.Each({0}, {1})", *given))
    elif name == "Collection":
        conditions.inspect_items(ex, given[0], given[1:])
    else:
        return False
    return True


def _require(ex: Expansion, class_: str, link: Link, given: list[Code]) -> None:
    meaning = CLASSES[class_].get(link.name)
    if meaning is None:
        raise NotTranslatedError
    is_mstest = ex.framework is Framework.MSTEST
    is_swapped = meaning.startswith("~") and not (class_ == "StringAssert" and is_mstest)
    name = meaning.lstrip("~")
    if name.lstrip("!") in ("instance", "of_type") and link.type_arguments:
        given, is_swapped = _with_written_type(ex, link, given), True
    elif name.lstrip("!") == "equal" and len(link.type_arguments) == 1:
        given[:2] = [_as_written(ex, value, link.type_arguments[0]) for value in given[:2]]
    takes_predicate = name.endswith("contains") and isinstance(given[1], syntax.Lambda)
    if is_swapped and not takes_predicate:
        given[:2] = given[1::-1]
    count = conditions.operand_count(name)
    operands, extras = given[:count], given[count:]
    negation, name = "!" * name.startswith("!"), name.lstrip("!")
    if extras and ex.type_of(extras[0]) != types.STRING:
        option = (link.given or [])[count].name
        name, operands = _with_option(ex, name, operands, extras.pop(0), option)
    elif name == "equal" and is_mstest and class_ == "Assert":
        name = "equal_objects"
    ex.require(condition(ex, negation + name, *operands), ex.message(extras))


def _as_written(ex: Expansion, value: Code, type_: syntax.Type) -> Code:
    """`Equal<T>` may name the type of the items as well as that of the values."""
    converted = ex.code("Check.Value<{1}>({0})", value, type_)
    return converted if ex.is_typeless(value) and ex.compiles(converted) else value


def _with_option(
    ex: Expansion, name: str, operands: list[Code], option: Code, label: str | None
) -> tuple[str, list[Code]]:
    """A tolerance, a number of digits, a comparer, or how texts are compared."""
    type_ = ex.type_of(option)
    if type_ == types.BOOL and label in (None, "ignoreCase") and ex.constant(option) is not None:
        return f"caseless_{name}" if ex.constant(option) else name, operands
    if types.is_named(type_, "System.StringComparison") and ex.constant(option) is not None:
        return f"caseless_{name}" if option.span.text.endswith("IgnoreCase") else name, operands
    if name != "equal" or type_ == types.BOOL:
        raise NotTranslatedError
    if type_ == types.INT and ex.framework is Framework.XUNIT and label != "tolerance":
        return name, [ex.code("Math.Round({0}, {1})", operand, option) for operand in operands]
    is_tolerance = types.is_numeric(type_) or types.is_named(type_, "System.TimeSpan")
    return "near" if is_tolerance else "equal_by", [*operands, option]
