"""Write `collections.Counter` where the user's own `Counter` would hide it."""

from __future__ import annotations

from collections.abc import Collection

from unsharp.core import nodes as core
from unsharp.core.imports import SUPPORT
from unsharp.rewrites.imports.references import attribute_names
from unsharp.tree import CHILD_FIELDS, Node, replace_children

_NAMESAKES = {"copy", "datetime"}


def qualify_hidden_names(module: core.Module, imported: set[str], standalone: bool) -> None:
    classes = imported | {s.variable.name for s in module.body if isinstance(s, core.Class)}

    qualified: set[str] = set()

    def qualify(found: Node, hidden: Collection[str]) -> Node:
        if type(found) is core.Global:
            can_qualify = found.module and not (standalone and found.module == SUPPORT)
            if can_qualify and (found.name in hidden or found.name in classes):
                qualified.add(found.module)
                owner = core.Global(found.module, "")
                return core.Attribute(owner, found.name, core.Effect.NONE, type=found.type)
            return found
        if not CHILD_FIELDS[type(found)]:
            return found
        if type(found) is core.Class:
            hidden = attribute_names(found)
        if type(found) is core.Function:
            return replace_children(
                found, lambda child: qualify(child, () if isinstance(child, core.Stmt) else hidden)
            )
        return replace_children(found, lambda child: qualify(child, hidden))

    qualify(module, ())
    if qualified & _NAMESAKES:  # `import datetime` has taken the name of its class.
        classes |= qualified & _NAMESAKES
        qualify(module, ())
