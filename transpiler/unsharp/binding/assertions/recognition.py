"""Finds the expressions that belong to a test framework, and binds what they expand to."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from unsharp.binding import pending
from unsharp.binding.assertions import fluent, static_calls
from unsharp.binding.assertions.expansion import Code, Expansion, Link, NotTranslatedError, chain
from unsharp.binding.context import Context
from unsharp.binding.expressions import names, values
from unsharp.binding.findings import Findings
from unsharp.model import bound, types
from unsharp.syntax import nodes as syntax

Expander = Callable[[Expansion], Code | None]

_NAMESPACES = ("Xunit", "NUnit", "Microsoft", "Shouldly")
# What follows `TestContext.`, and the C# for it.
_CONTEXT = {
    "CurrentContext.Random": "new global::NUnit.Framework.Internal.Randomizer()",
    "CurrentContext.TestDirectory": "global::System.IO.Directory.GetCurrentDirectory()",
    "CurrentContext.WorkDirectory": "global::System.IO.Directory.GetCurrentDirectory()",
    "Current.CancellationToken": "global::System.Threading.CancellationToken.None",
    "Out": "Console.Out",
    "Progress": "Console.Out",
    "Error": "Console.Error",
}


def assertion(ctx: Context, node: Code) -> bound.Expr | None:
    """None for ordinary C#. An assertion that we do not know raises, and so fails its test."""
    expander = _expander(ctx, node)
    if expander is None:
        return None
    frameworks = ctx.compilation.frameworks
    framework = frameworks.get(ctx.assembly) or next(iter(frameworks.values()))
    expansion = Expansion(ctx, node, framework)
    inner = ctx._replace(findings=Findings())
    try:
        found = values.operand(inner, expansion.whole(expander(expansion)))
        if inner.findings.has_errors:
            raise NotTranslatedError
    except (NotTranslatedError, IndexError):  # The latter, for an argument that is missing.
        return bound.BadExpr("this assertion", type=types.UNKNOWN, span=node.span)
    ctx.findings.absorb(inner.findings)
    return found


def _expander(ctx: Context, node: Code) -> Expander | None:
    root, links = chain(node)
    if not links:
        return None
    last, own = links[-1], ctx.compilation.method_names
    starts = [i for i, link in enumerate(links) if link.name == "Should" and link.given == []]
    rest = links[starts[-1] + 1 :] if starts and "Should" not in own else []
    if rest and fluent.ends_with_last(rest):
        return partial(fluent.expand, subject=links[starts[-1]].target, links=rest)
    if last.name == "As" and last.given == [] and last.type_arguments and "As" not in own:
        return lambda ex: ex.code("{0} as {1}", last.target, *last.type_arguments)
    if re.match("Should[A-Z]", last.name) and last.given is not None and last.name not in own:
        return partial(fluent.expand_shouldly, link=last)
    if not isinstance(root, syntax.Name):
        return None
    class_ = links[-2].name if root.name in _NAMESPACES and links[1:] else root.name
    is_static_call = last.given is not None and (len(links) == 1 or root.name in _NAMESPACES)
    if is_static_call and class_ in static_calls.CLASSES and _is_undeclared(ctx, root):
        return partial(static_calls.expand, class_=class_, link=last)
    if root.name in static_calls.CLASSES and len(links) == 1 and _is_undeclared(ctx, root):
        return lambda ex: ex.code("item => {0}(item)", node)  # `Assert.All(items, Assert.NotNull)`
    if root.name == "TestContext" and _is_undeclared(ctx, root):
        return _context(links)
    return None


def _is_undeclared(ctx: Context, name: syntax.Name) -> bool:
    found = names.find(ctx._replace(findings=Findings()), name)
    if not isinstance(found, pending.Qualifier):
        return found is None
    return not (isinstance(found.meaning, types.Type) and types.user_definition(found.meaning))


def _context(links: list[Link]) -> Expander | None:
    path = ".".join(link.name for link in links)
    if path in _CONTEXT and links[-1].given is None:
        return lambda ex: ex.code(_CONTEXT[path])
    if path in ("Write", "WriteLine") and (given := links[0].given) is not None:
        return lambda ex: syntax.Invocation(ex.span, ex.code(f"Console.{path}"), given)
    return None
