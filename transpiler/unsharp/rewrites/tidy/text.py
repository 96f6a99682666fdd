"""No `str` where Python calls it anyway, and no text inside text."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.model.symbols import TypeKind
from unsharp.model.types import CHAR, STRING, is_integer, kind_of
from unsharp.rewrites.fstrings import is_made_text
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import clone, walk

_SEPARATORS = (" ", "\t", ",", ", ")
# Any further argument means something else to the functions of `re`.
_REGEX_ARGUMENTS = {"sub": 2} | dict.fromkeys(
    ("search", "match", "fullmatch", "findall", "finditer", "split"), 1
)


def simplify_f_string(expr: core.FString) -> core.Expr:
    parts: list[core.Expr] = []
    for part in expr.parts:
        match part:
            case core.Formatted(core.FString(inner), "", ""):
                parts += inner
            case core.Formatted(core.Constant(str()) as text, "", ""):
                parts.append(text)
            case core.Formatted(core.Call(core.Global("str"), [value]), spec, ""):
                parts.append(
                    core.Formatted(value, spec, "" if _is_plain(value) and not spec else "s")
                )
            case core.Formatted(core.Conditional() as choice, "", ""):
                choice.when_true = _without_str(choice.when_true)
                choice.when_false = _without_str(choice.when_false)
                parts.append(part)
            case _:
                parts.append(part)
    expr.parts = parts
    return expr


def _without_str(text: core.Expr) -> core.Expr:
    match text:
        case core.Call(core.Global("str"), [value]) if _is_plain(value):
            return value
    return text


def _is_plain(value: core.Expr) -> bool:
    """Whether an empty format gives what `str` gives."""
    return value.type is not None and kind_of(value.type) in (TypeKind.CLASS, TypeKind.STRUCT)


def simplify_call(call: core.Call) -> core.Expr:
    match call:
        case core.Call(core.Global("print"), [core.Call(core.Global("str"), [value]), *rest]):
            if all(isinstance(other, core.Keyword) for other in rest):
                call.arguments[0] = value
        case core.Call(
            core.Global("print"),
            [
                core.FString([core.Formatted(value, "", ""), core.Constant(str()) as ending]),
                core.Keyword("end", core.Constant("")),
            ],
        ) if value.type and (value.type in (STRING, CHAR) or is_integer(value.type)):
            if ending.value in _SEPARATORS:
                call.arguments = [value, core.Keyword("end", ending)]
        case core.Call(
            core.Attribute(core.Constant(str(text)), "split"), [core.Constant(str(separator))]
        ):
            if separator:
                words = [core.Constant(word, type=STRING) for word in text.split(separator)]
                return build.display("list", *words)
        case core.Call(core.Attribute(core.Constant(""), "join"), [core.Subscript(whole) as part]):
            if whole.type == STRING:
                return part
        case core.Call(core.Attribute(core.Constant(""), "join"), [core.Display("list", items)]):
            texts = [item.value for item in items if isinstance(item, core.Constant)]
            if len(texts) == len(items) and all(isinstance(text, str) for text in texts):
                return build.constant("".join(map(str, texts)))
        case core.Call(
            core.Attribute(core.Constant(""), "join"), [core.Comprehension(_, [clause], piece)]
        ):
            return repetition(clause, piece) or call
        case core.Call(core.Attribute(core.Constant(""), "ljust" | "rjust"), [length]):
            return core.Binary(build.constant(" "), "*", length)
        case core.Call(core.Attribute(_, "ljust" | "rjust"), [length, core.Constant(" ")]):
            call.arguments = [length]
        case core.Call(
            core.Attribute(
                core.Call(core.Attribute(core.Global("re") as module, "compile"), [pattern]), verb
            ),
            arguments,
        ) if len(arguments) == _REGEX_ARGUMENTS.get(verb) and effects.is_trivial(pattern):
            return build.method(module, verb, pattern, *arguments, effect=call.effect)
    return call


def repetition(clause: core.Clause, piece: core.Expr) -> core.Expr | None:
    """The text that one constant makes, once for each number of a range."""
    match clause, piece:
        case (
            core.Clause(core.Call(core.Global("range"), [*start, stop]), _, []),
            core.Constant(str()),
        ):
            match start:
                case []:
                    return core.Binary(piece, "*", stop, type=STRING)
                case [core.Constant(int(first))]:
                    return core.Binary(piece, "*", build.offset(stop, -first), type=STRING)
                case [first] if not effects.writes(first, stop):
                    return core.Binary(piece, "*", core.Binary(stop, "-", first), type=STRING)
    return None


def without_fallback(expr: core.Logical) -> core.Expr | None:
    """What is made as text is never None: `f"{a}" or ""`."""
    match expr:
        case core.Logical("or", [text, core.Constant("")]) if is_made_text(text):
            return text
    return None


def append_text(assign: core.Assign, site: Site) -> bool:
    """`line = f"{line}{i},"` is `line += f"{i},"`."""
    match assign:
        case core.Assign(
            [core.Name() as target], core.FString([core.Formatted(first, "", ""), *rest]), None
        ) if rest and first.type == STRING and effects.same(first, target):
            added = rest[0] if len(rest) == 1 and isinstance(rest[0], core.Constant) else None
            return site.replace(1, core.AugmentedAssign(target, "+", added or core.FString(rest)))
    return False


def loop_over_lines(loop: core.While, site: Site) -> bool:
    """`while (line := read_line()) is not None` is `for line in sys.stdin`."""
    match loop.condition:
        case core.Compare(
            [core.Walrus(core.Call(core.Global("read_line"), []), line), core.Constant(None)],
            ["is not"],
        ):
            uses = site.census[line.variable]
            is_confined = uses.mentions == effects.mentions(line.variable, loop)
            # Only `read_line` shows a prompt that has no line end.
            has_prompt = any(
                isinstance(k, core.Keyword) and k.name == "end" for k in walk(site.census.module)
            )
            if is_confined and len(uses.scopes) == 1 and not has_prompt:
                uses.mentions, uses.stores = uses.mentions + 2, uses.stores + 1
                bare = build.method(clone(line), "rstrip", build.constant("\r\n"))
                body = [build.assign(clone(line), bare), *loop.body]
                return site.replace(
                    1, core.For(build.known("sys.stdin"), line, body, loop.otherwise)
                )
    return False


def simplify_sum(expr: core.Binary) -> core.Expr:
    """An f-string and its neighbour are one f-string."""
    match expr:
        case core.Binary(core.FString(first), "+", core.FString(second)):
            return core.FString([*first, *second])
        case core.Binary(core.FString(parts), "+", core.Constant(str()) as text):
            return core.FString([*parts, text])
        case core.Binary(core.Constant(str()) as text, "+", core.FString(parts)):
            return core.FString([text, *parts])
        case core.Binary(core.Constant(0), "+", other) if build.is_constant(expr.left, 0):
            if build.is_call(other, "len") or (other.type and is_integer(other.type)):
                return other
    return expr
