"""What .NET's source generators make of `[GeneratedRegex]` and `[LibraryImport]` members."""

from __future__ import annotations

from dataclasses import replace

from unsharp.binding.declarations.attributes import attribute_name
from unsharp.syntax import nodes as syntax


def with_generated_body(node: syntax.Member) -> syntax.Member:
    """Such a member as if it said `=> new(pattern, options)` or `extern`; any other as it is."""
    if not isinstance(node, syntax.Method | syntax.Property) or "partial" not in node.modifiers:
        return node
    modifiers = [modifier for modifier in node.modifiers if modifier != "partial"]
    if any(attribute_name(each) == "LibraryImport" for each in node.attributes):
        return replace(node, modifiers=[*modifiers, "extern"])
    marker = next((a for a in node.attributes if attribute_name(a) == "GeneratedRegex"), None)
    if marker is None:
        return node
    body = syntax.ObjectCreation(marker.span, None, marker.arguments[:2], None)
    if isinstance(node, syntax.Method):
        return replace(node, modifiers=modifiers, body=body)
    accessors = [replace(accessor, body=body) for accessor in node.accessors]
    return replace(node, modifiers=modifiers, accessors=accessors)
