"""What a library member does, for the analyses. They ask its contract, never its name.

Terms are keywords, given to a whole type, to its members of some names, or to one entry. The
narrower wins, and what nobody states is the worst case:

    lists = contracts("System.Collections.Generic.List", calls="", keeps="", throws="")
    lists("IndexOf LastIndexOf", calls="Equals(T)", index_into="self")
    LIST.add("T[] ToArray()", "{self}.copy()", returns="fresh")

Operands go by their parameters' names, and the receiver is `self`. The signature says the rest.
Every operand is read. A value of a type parameter `T` goes wherever `T` stands, and is kept. A
delegate, a sequence or a comparer is run. A result is null only where it is declared with `?`.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import NamedTuple, TypedDict, Unpack

from unsharp.model.symbols import Member, Method, Parameter, TypeDefinition
from unsharp.model.types import ArrayType, ancestry, is_named

ANY = "*"
WORLD = "world"


class Terms(TypedDict, total=False):
    """Several words in one term are separated by spaces, and "*" is the worst case."""

    # The operands whose contents it writes, and "world" for input, output and the like.
    changes: str
    # "world" if its result depends on more than its operands: a clock, a file, a setting.
    reads: str
    # It does input or output, so a user can tell when it runs. A clock or `Random` does not.
    io: bool
    # The operands that its result or its receiver still refers to afterwards.
    keeps: str
    # Which of ToString, Equals (with GetHashCode), CompareTo and Dispose it calls on the values
    # that it is given, or as "Equals(TKey)" on those of one type parameter. "kept" is for the
    # functions and tasks that the library got earlier, "streams" for the program's own readers
    # and writers. "*" does not include "members", for reflection, nor "serializers", for the
    # program's converters and `Program.generated`, nor "readers(T)", for those of them
    # that make a `T`, nor "handlers" and "listeners", for its HTTP
    # handlers and trace listeners,
    # nor "descriptions", for the functions that describe its types to reflection.
    calls: str
    # Its own exceptions, as "Format Overflow". That for a null operand goes without saying.
    throws: str
    # "fresh": nothing else refers to it. "present": not null, whatever its type allows.
    # "empty": it holds no item. And the two worst cases for a `T`, in the result or in what it
    # changes: "default" may be `default(T)`, and "computed" any other that it was not given.
    # "awaitable": a task that may stay a plain coroutine where it is awaited at once.
    returns: str
    # The least and the greatest integer that it returns.
    within: tuple[int, int]
    # The operand whose number of items it returns.
    length_of: str
    # The operand into which it returns an index, or else -1.
    index_into: str
    # The function of its operands that it returns, as `flow/proofs/ranges/functions.py` lists.
    computes: str
    # The least and the greatest change in the number of items of its receiver.
    resizes: tuple[int, int]
    # What holds once it has returned, as "index >= 0, #result <= #self"; `#` is for a size.
    ensures: str
    # The same, for when it has returned true, or false.
    when_true: str
    when_false: str
    # Its text has only plain ASCII and the characters of its operands, in either case.
    spells: bool
    # The operand that it looks for in its receiver. It returns whether that is there.
    finds: str
    # What it does when its first operand is null: return "true" or "false", or "throw".
    if_null: str
    # It needs the hash codes of the values that it compares.
    hashes: bool
    # How it takes the items of a sequence: it may "stop" before the end, it "buffers" them all
    # before it gives one, or it "streams" them and takes none until it is asked for one.
    takes: str
    # Whether the order of those items shows. It "keeps" it in its result, "ignores" it, or
    # "stores" them in a set.
    order: str
    # It may run the program's code on another thread.
    threaded: bool
    # It runs its operands only when its result is enumerated, awaited or otherwise used.
    lazy: bool


class Words(frozenset[str]):
    """The words of one term. "*" stands for every word."""

    def __contains__(self, word: object) -> bool:
        return super().__contains__(word) or super().__contains__(ANY)

    def names(self, word: str) -> bool:
        """Whether the word itself is written."""
        return super().__contains__(word)


class Relation(NamedTuple):
    """Each side is a number, an operand, "result", or `#` and one of those."""

    left: str
    operator: str
    right: str | int


class Contract(NamedTuple):
    changes: Words
    reads_world: bool
    does_io: bool
    keeps: Words
    calls: Words
    # Simple names, as "FormatException".
    throws: Words
    returns: frozenset[str]
    within: tuple[int, int] | None
    length_of: str | None
    index_into: str | None
    is_lazy: bool
    hashes: bool
    takes: Words
    order: str
    is_threaded: bool
    if_null: str
    finds: str
    spells: bool
    computes: str
    resizes: tuple[int, int] | None
    ensures: tuple[Relation, ...]
    when_true: tuple[Relation, ...]
    when_false: tuple[Relation, ...]

    def called_on(self, protocol: str) -> list[str]:
        """Where it states that it calls this: each type parameter, or "" for all its values.

        One that goes by reflection may call anything, and that is no statement about these.
        """
        if not self.calls.isdisjoint(["members", "descriptions", "serializers"]):
            return []
        words = (word.removesuffix(")").partition("(") for word in sorted(self.calls))
        return [subject for name, _, subject in words if name == protocol]

    @property
    def only_prints(self) -> bool:
        """Whether all that it takes of an `object` is its text."""
        return bool(self.called_on("ToString")) and not self.keeps - {"self"}


# By the full name of a type, and then by that of a member; "" is for all of them.
STATED: dict[str, dict[str, Terms]] = defaultdict(dict)


def contracts(type_names: str, **terms: Unpack[Terms]) -> Callable[..., None]:
    """State terms for whole types. The result states more for their members, by name."""

    def state(member_names: str, **terms: Unpack[Terms]) -> None:
        for type_name in type_names.split():
            for name in member_names.split() or [""]:
                STATED[type_name][name] = STATED[type_name].get(name, Terms()) | terms

    state("", **terms)
    return state


def in_namespace(namespace: str, type_names: str) -> str:
    """Full names for `contracts`, which can be joined with `+`."""
    return "".join(f"{namespace}.{name} " for name in type_names.split())


@cache
def contract_of(member: Member) -> Contract:
    """That of a library member, or of the property whose accessor it is."""
    if isinstance(member, Method) and member.associated:
        return contract_of(member.associated)
    terms = Terms()
    if member.entry and member.owner:
        terms["changes"] = member.entry.changes
        stated = _stated_for(member, member.owner)
        terms |= stated | member.entry.terms
        if "changes" in member.entry.terms and isinstance(member, Method):
            buffers = (p.name for p in member.parameters if _is_buffer(p))
            filled = _words(stated.get("changes", "")).intersection(buffers)
            terms["changes"] = " ".join([terms["changes"], *filled])
    changes = _words(terms.get("changes", ANY))
    thrown = terms.get("throws", ANY).split()
    return Contract(
        changes=changes,
        reads_world=WORLD in changes or WORLD in _words(terms.get("reads", ANY)),
        does_io=terms.get("io", False),
        keeps=_words(terms.get("keeps", ANY)),
        calls=_words(terms.get("calls", ANY)),
        throws=Words(name if name == ANY else f"{name}Exception" for name in thrown),
        returns=frozenset(terms.get("returns", "default computed").split()),
        within=terms.get("within"),
        length_of=terms.get("length_of") or None,
        index_into=terms.get("index_into"),
        is_lazy=terms.get("lazy", False),
        spells=terms.get("spells", False),
        finds=terms.get("finds", ""),
        hashes=terms.get("hashes", False),
        takes=_words(terms.get("takes", "")),
        order=terms.get("order", ""),
        is_threaded=terms.get("threaded", False),
        if_null=terms.get("if_null", ""),
        computes=terms.get("computes", ""),
        resizes=terms.get("resizes"),
        ensures=_relations(terms.get("ensures", "")),
        when_true=_relations(terms.get("when_true", "")),
        when_false=_relations(terms.get("when_false", "")),
    )


def _stated_for(member: Member, owner: TypeDefinition) -> Terms:
    """`MemoryStream.Read` also changes what `Stream.Read` does: a base class speaks for it."""
    stated = STATED.get(owner.full_name, {})
    terms = stated.get("", Terms()) | stated.get(member.name, Terms())
    if "changes" not in terms and member.entry and isinstance(member, Method):
        bases = (STATED.get(base.definition.full_name, {}) for base in ancestry(owner)[1:])
        changed = [base.get(member.name, Terms()).get("changes", "") for base in bases]
        if "" not in stated:  # Nobody has looked at this type, so it may fill any buffer.
            changed += [p.name for p in member.parameters if _is_buffer(p)]
        terms["changes"] = " ".join([member.entry.changes, *changed])
    return terms


def _is_buffer(parameter: Parameter) -> bool:
    is_array = isinstance(parameter.type, ArrayType) and not parameter.is_params
    return is_array or is_named(parameter.type, "System.Span", "System.Memory")


def _words(term: str) -> Words:
    return Words(term.split())


def _relations(term: str) -> tuple[Relation, ...]:
    written = (relation.split() for relation in term.split(",") if relation)
    return tuple(
        Relation(left, operator, int(right) if right.lstrip("-").isdigit() else right)
        for left, operator, right in written
    )
