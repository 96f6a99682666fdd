"""XML documentation as docstrings, and the other comments of a declaration."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable

from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.diagnostics.translation import KEPT_AS_COMMENT
from unsharp.flow.storage.references import References
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.exception_kinds import KINDS
from unsharp.model.symbols import Declaration, Method, TypeDefinition
from unsharp.source import Trivia

_SECTION = re.compile(
    r"<(summary|remarks|param|typeparam|returns|value|exception|example)\b([^>]*?)(?<!/)>(.*?)</\1\s*>",
    re.DOTALL,
)
_HEADINGS = {
    "param": "Args",
    "typeparam": "Type parameters",
    "returns": "Returns",
    "value": "Returns",
    "exception": "Raises",
    "example": "Example",
}
_ENTITIES = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}
_WORDS = {"null": "None", "true": "True", "false": "False"}


def docstring(ctx: Context, declaration: Declaration) -> str | None:
    """In the layout of Google's style guide."""
    xml = declaration.trivia and declaration.trivia.doc
    if not xml:
        return None
    paragraphs = []
    sections: dict[str, list[str]] = {heading: [] for heading in _HEADINGS.values()}
    results = _results_by_out(ctx, declaration)
    further = []
    for tag, attributes, content in _SECTION.findall(xml):
        text = _plain_text(ctx, content)
        if tag not in _HEADINGS:
            paragraphs.append(text)
        elif text:
            label = _referred_name(attributes)
            if tag == "param" and label in results:
                further.append(textwrap.indent(text, "    "))
                continue
            if tag == "param" and label:
                label = ctx.spell(label)
            elif tag == "exception" and (
                kind := KINDS.get(f"System.{label.removeprefix('System.')}")
            ):
                label = kind.plain or label
            entry = f"{label}: " + text.replace("\n", "\n    ") if label else text
            sections[_HEADINGS[tag]].append(textwrap.indent(entry, "    "))
    paragraphs.append(_plain_text(ctx, _SECTION.sub("", xml)))
    sections["Returns"] += further
    paragraphs += ["\n".join([f"{name}:", *lines]) for name, lines in sections.items() if lines]
    return "\n\n".join(filter(None, paragraphs)) or None


def _results_by_out(ctx: Context, declaration: Declaration) -> set[str]:
    """The parameters that the Python function does not have, since it returns their values."""
    if not isinstance(declaration, Method):
        return set()
    return {p.name for p in ctx.fact(References).returned(declaration) if p.ref_kind == "out"}


def _plain_text(ctx: Context, xml: str) -> str:
    def reference(match: re.Match[str]) -> str:
        name = _referred_name(match[2])
        if match[1] in ("param", "paramref"):
            name = ctx.spell(name)
        return f"`{_WORDS.get(name, name)}`" if name else ""

    text = re.sub(
        r"<(see|seealso|param|paramref|typeparamref)\b([^>]*)(?:/|></\1)>", reference, xml
    )
    text = re.sub(r"</?c>", "`", text)
    text = re.sub(r"</?(?:para|code|list)\b[^>]*>|<br\s*/?>", "\n", text)
    text = re.sub(r"<item\b[^>]*>\s*", "- ", text)
    text = re.sub(r"</?[A-Za-z]+(?:\s+\w+\s*=\s*(?:\"[^\"]*\"|'[^']*'))*\s*/?>", "", text)
    text = re.sub(r"&(lt|gt|amp|quot|apos);", lambda match: _ENTITIES[match[1]], text)
    first, _, rest = text.partition("\n")
    lines = [first.strip(), *(line.rstrip() for line in textwrap.dedent(rest).splitlines())]
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()


def _referred_name(attributes: str) -> str:
    match = re.search(r"""=\s*["'](?:\w:)?([^"']*)""", attributes)
    return re.sub(r"\{.*?\}|\(.*", "", match[1]) if match else ""


def described(
    ctx: Context,
    declaration: Declaration,
    lower: Callable[[], list[core.Stmt]],
    is_spaced: bool = True,
) -> list[core.Stmt]:
    """What a declaration becomes, with its comments, its documentation and its TODOs."""
    outer, ctx.todos = ctx.todos, []
    statements = lower()
    todos, ctx.todos = ctx.todos, outer
    trivia = declaration.trivia or Trivia()
    leading = [line for line in trivia.leading if is_spaced or line is not None]
    text = docstring(ctx, declaration)
    first = statements[0] if statements else None
    if isinstance(first, core.Function | core.Class):
        first.docstring = text or first.docstring
    elif text:
        leading += filter(None, text.splitlines())
    if not statements and not any(leading):
        leading = []
    has_comments = leading or trivia.trailing
    kept = Trivia(leading, trivia.trailing) if has_comments else None
    return annotate(statements, declaration.span, kept, todos)


def closing_comments(trivia: Trivia | None) -> list[core.Stmt]:
    has_any = trivia is not None and any(line is not None for line in trivia.closing)
    return [core.Comment(trivia=Trivia(trivia.closing))] if trivia and has_any else []


def broken_members(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    """Those with syntax errors, as commented C#."""
    statements: list[core.Stmt] = []
    for span in definition.broken:
        outer, ctx.todos = ctx.todos, []
        untranslated.warn(ctx, KEPT_AS_COMMENT, span, what="this member")
        untranslated.keep_source(ctx, span)
        statements += annotate([], span, Trivia([None]), ctx.todos)
        ctx.todos = outer
    return statements
