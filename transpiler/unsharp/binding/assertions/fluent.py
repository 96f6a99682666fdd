"""FluentAssertions' `x.Should().Be(1).And.BePositive()`, and Shouldly's `x.ShouldBe(1)`."""

from __future__ import annotations

from unsharp.binding.assertions import conditions, throwing
from unsharp.binding.assertions.conditions import condition, table
from unsharp.binding.assertions.expansion import Code, Expansion, Link, NotTranslatedError, chain
from unsharp.model import types
from unsharp.syntax import nodes as syntax

# Without the `Not` or the `Should` that may precede them.
_CONDITIONS = table(
    """Be=equal_objects Equal=equal BeTrue=true BeFalse=false BeNull=null HaveValue=!null
    BeEmpty=empty BeNullOrEmpty=null_or_empty BeNullOrWhiteSpace=blank BeSameAs=same
    BeEquivalentTo=equivalent BeApproximately,BeCloseTo=near BePositive=positive
    BeNegative=negative BeNaN=nan BeGreaterThan,BeAfter=greater BeLessThan,BeBefore=less
    BeGreaterOrEqualTo,BeGreaterThanOrEqualTo,BeOnOrAfter=at_least BeInRange=between
    BeLessOrEqualTo,BeLessThanOrEqualTo,BeOnOrBefore=at_most HaveCount,HaveLength=count
    Contain=contains ContainKey=has_key ContainValue=has_value ContainInOrder=contains_in_order
    ContainEquivalentOf=caseless_contains ContainNulls=!no_nulls OnlyContain,AllBe=all
    OnlyHaveUniqueItems,BeUnique=unique BeSubsetOf=subset IntersectWith=overlaps
    BeInAscendingOrder,BeInOrder=ascending BeInDescendingOrder=descending StartWith=starts_with
    EndWith=ends_with StartWithEquivalentOf=caseless_starts_with MatchRegex=matches
    EndWithEquivalentOf=caseless_ends_with Match=like MatchEquivalentOf=caseless_like
    HaveFlag=has_flag BeOfType=of_type BeAssignableTo=instance
    AllBeAssignableTo=all_instances"""
)
_ABOUT_COUNT = table(
    """HaveCountGreaterThan=greater HaveCountLessThan=less
    HaveCountGreaterOrEqualTo,HaveCountGreaterThanOrEqualTo=at_least
    HaveCountLessOrEqualTo,HaveCountLessThanOrEqualTo=at_most"""
)
_ONE_OF_SEVERAL = table("ContainKeys=has_key ContainValues=has_value ContainAll=contains")
_RESULTS = ("Which", "Subject", "WhoseValue", "WhichValue")
_THROWS = ("Throw", "ThrowExactly", "ThrowAsync", "ThrowExactlyAsync")


def ends_with_last(links: list[Link]) -> bool:
    """`Which` gives a value, so that what follows it is ordinary C#."""
    throws = links[0].name in _THROWS
    return not any(link.name in _RESULTS or (throws and link.name == "And") for link in links[:-1])


def expand(ex: Expansion, subject: Code, links: list[Link]) -> Code | None:
    """`links` are those after `Should()`."""
    is_task = links[0].name.endswith("Async")
    if links[0].name in _THROWS:
        error = _exception(ex, subject, links)
        return ex.code("Task.FromResult({0})", error) if is_task else error
    if links[0].name in ("NotThrow", "NotThrowAsync") and not links[1:]:
        throwing.run(ex, subject)
        return ex.code("Task.CompletedTask") if is_task else None
    subject = ex.share(subject) if links[1:] else subject
    result = subject
    for link in links:
        if link.name == "And":
            result = subject
        elif link.name not in _RESULTS:
            result = _require(ex, subject, link) or subject
    return result if links[-1].name in _RESULTS else None


def _exception(ex: Expansion, code: Code, links: list[Link]) -> Code:
    first, *rest = links
    error = throwing.thrown(ex, code, _written_type(ex, first), "Exactly" in first.name)
    for link in rest:
        if link.name in (*_RESULTS, "And"):
            break
        error = ex.share(error, "error")
        if link.name == "WithMessage":
            ex.require(condition(ex, "caseless_like", ex.member(error, "Message"), link.values[0]))
        elif link.name == "WithParameterName":
            ex.require(condition(ex, "equal", ex.member(error, "ParamName"), link.values[0]))
        elif link.name == "Where":
            ex.require(condition(ex, "satisfies", error, link.values[0]))
        elif link.name.startswith("WithInnerException") and (type_ := _written_type(ex, link)):
            name = "of_type" if link.name.endswith("Exactly") else "instance"
            error = conditions.checked_type(ex, name, ex.member(error, "InnerException"), type_)
        else:
            raise NotTranslatedError
    return error


def _written_type(ex: Expansion, link: Link) -> Code | None:
    return next((conditions.type_of_argument(ex, type_) for type_ in link.type_arguments), None)


def _require(ex: Expansion, subject: Code, link: Link) -> Code | None:
    """The result is what a `Which` after it gives."""
    negation, name, given = (
        "!" * link.name.startswith("Not"),
        link.name.removeprefix("Not"),
        link.values,
    )
    if name in ("BeOfType", "BeAssignableTo", "AllBeAssignableTo"):
        given = [type_] if (type_ := _written_type(ex, link)) else given
        if name != "AllBeAssignableTo" and not negation:
            return conditions.checked_type(ex, _CONDITIONS[name], subject, given[0])
    if name in ("ContainSingle", "HaveSingleItem") and not negation:
        wanted = next((value for value in given[:1] if isinstance(value, syntax.Lambda)), None)
        return conditions.single_item(ex, subject, wanted)
    if name == "SatisfyRespectively":
        conditions.inspect_items(ex, subject, given)
    elif name == "AllSatisfy":
        ex.add(ex.code("Check.Each({0}, {1})", subject, given[0]))
    elif name in _ONE_OF_SEVERAL:
        subject = ex.share(subject)
        for value in given:
            ex.require(condition(ex, negation + _ONE_OF_SEVERAL[name], subject, value))
    else:
        holds, extras = _condition(ex, subject, name, given)
        ex.require(ex.code("!{0}", holds) if negation else holds, ex.message(extras))
    return ex.code("{0}[{1}]", subject, given[0]) if name == "ContainKey" else None


def _condition(
    ex: Expansion, subject: Code, name: str, given: list[Code]
) -> tuple[Code, list[Code]]:
    """With the arguments that it leaves, which give a reason."""
    type_ = ex.type_of(subject)
    item = types.element_type(type_) if conditions.is_sequence(type_) else None
    if name in _ABOUT_COUNT:
        count = conditions.count_of(ex, subject)
        return condition(ex, _ABOUT_COUNT[name], count, given[0]), given[1:]
    if name == "HaveSameCount":
        return condition(ex, "count", subject, conditions.count_of(ex, given[0])), given[1:]
    if name == "BeOneOf":
        return condition(ex, "contains", _as_one(ex, given, type_), subject), []
    if name in ("AllBe", "AllBeEquivalentTo") and item and not isinstance(given[0], syntax.Lambda):
        inner, each = ex.for_item(item)
        test = inner.whole(condition(inner, "equivalent", each, given[0]))
        return ex.code("Enumerable.All({0}, item => {1})", subject, test), given[1:]
    if name not in _CONDITIONS:
        raise NotTranslatedError
    meaning = _CONDITIONS[name]
    takes_items = name in ("Equal", "ContainInOrder", "BeEquivalentTo")
    if item and takes_items and not (given and _is_collection_of(ex, given[0], item)):
        given = [_as_one(ex, given, item)]
    meaning, subject, given = _refined(ex, meaning, subject, given, item)
    taken = conditions.operand_count(meaning) - 1
    return condition(ex, meaning, subject, *given[:taken]), given[taken:]


def _refined(
    ex: Expansion, meaning: str, subject: Code, given: list[Code], item: types.Type | None
) -> tuple[str, Code, list[Code]]:
    """One name has several meanings, which its arguments tell apart."""
    functions = [value for value in given[:2] if isinstance(value, syntax.Lambda)]
    match meaning:
        case "equivalent" if functions:
            return _with_options(functions[0]), subject, [given[0], *given[2:]]
        case "equivalent" if ex.type_of(subject) == types.STRING:
            meaning = "caseless_equal"
        case "equal" if functions:
            meaning = "equal_by"
        case "ascending" | "descending" if functions:
            meaning += "_by"
        case "like" if functions:
            meaning = "satisfies"
        case "count" if functions:
            return "satisfies", conditions.count_of(ex, subject), given
        case "contains" if item and not functions and _is_collection_of(ex, given[0], item):
            return "superset", subject, given
        case "contains" if conditions.is_dictionary(ex.type_of(subject)) and given[1:]:
            return "equal", ex.code("{0}[{1}]", subject, given[0]), given[1:]
    return meaning, subject, given


def _with_options(options: syntax.Lambda) -> str:
    links = chain(options.body)[1] if isinstance(options.body, syntax.Expression) else []
    names = {link.name for link in links}
    if not names or names - {"WithStrictOrdering", "WithoutStrictOrdering", "WithTracing"}:
        raise NotTranslatedError
    return "equivalent_in_order" if "WithStrictOrdering" in names else "equivalent"


def _is_collection_of(ex: Expansion, value: Code, item: types.Type) -> bool:
    if isinstance(value, syntax.Collection):
        return True
    is_one_item = ex.converts(value, item) and item != types.OBJECT
    return conditions.is_sequence(ex.type_of(value)) and not is_one_item


def _as_one(ex: Expansion, given: list[Code], item: types.Type) -> Code:
    """The values of a `params` array."""
    if len(given) == 1 and _is_collection_of(ex, given[0], item):
        return given[0]
    return ex.converted(syntax.Collection(ex.span, given), types.ArrayType(item))


def expand_shouldly(ex: Expansion, link: Link) -> Code | None:
    name, subject, given = link.name.removeprefix("Should"), link.target, link.values
    link = link._replace(name=name)
    if name.startswith(("Throw", "NotThrow")):
        return expand(ex, subject, [link])
    negation, plain = "!" * name.startswith("Not"), name.removeprefix("Not")
    is_text = ex.type_of(subject) == types.STRING
    if plain == "Be":
        meaning, operands = "equal", given[:1]
        if given[1:] and ex.type_of(given[1]) == types.BOOL:
            meaning = "same_items" if ex.constant(given.pop(1)) else meaning
        elif given[1:] and ex.type_of(given[1]) != types.STRING:
            meaning, operands = "near", [given[0], given.pop(1)]
        ex.require(condition(ex, negation + meaning, subject, *operands), ex.message(given[1:]))
    elif is_text and plain in ("Contain", "StartWith", "EndWith"):
        is_sensitive = any(value.span.text == "Case.Sensitive" for value in given[1:])
        meaning = _CONDITIONS[plain] if is_sensitive else f"caseless_{_CONDITIONS[plain]}"
        ex.require(condition(ex, negation + meaning, subject, given[0]))
    elif plain in ("Match", "BeEquivalentTo"):
        meaning = "matches" if plain == "Match" else "equivalent_in_order"
        ex.require(condition(ex, negation + meaning, subject, given[0]), ex.message(given[1:]))
    elif plain == "ContainKeyAndValue" and not negation:
        ex.require(condition(ex, "equal", ex.code("{0}[{1}]", subject, given[0]), given[1]))
    elif plain == "SatisfyAllConditions":
        for action in given:
            is_given_subject = isinstance(action, syntax.Lambda) and action.parameters
            if is_given_subject:
                ex.add(ex.code("Check.Inspect({0}, {1})", subject := ex.share(subject), action))
            else:
                throwing.run(ex, action)
    else:
        subject = ex.share(subject) if name == "NotBeNull" else subject
        result = _require(ex, subject, link)
        return subject if name == "NotBeNull" else result if plain != "ContainKey" else None
    return None
