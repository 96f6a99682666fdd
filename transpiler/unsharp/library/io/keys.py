"""`Console.ReadKey`, and the keys that it tells apart."""

from __future__ import annotations

from unsharp.flow.values.sources import library_member
from unsharp.library.io.console import console
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.program import Program
from unsharp_support.keys import ConsoleKey

key = LibraryType("enum System.ConsoleKey", "ConsoleKey")
for member in ConsoleKey:
    key.add(f"{member} = {member.value}", f"ConsoleKey.{member.name}")

key_info = LibraryType(
    "readonly struct System.ConsoleKeyInfo", "ConsoleKeyInfo", default="ConsoleKeyInfo()"
)
key_info.add("char KeyChar { get; }", "{self}.char")
key_info.add("ConsoleKey Key { get; }", "{self}.key")


@console.rule(
    "static ConsoleKeyInfo ReadKey()",
    "static ConsoleKeyInfo ReadKey(bool intercept)",
    changes="world",
)
def _read_key(call: LibraryCall) -> str:
    if not call.ctx.fact(_looks_at_keys):
        return "sys.stdin.read(1)"
    hides = call.constant("intercept") if "intercept" in call else False
    return "read_key()" if hides is False else "read_key(hidden={intercept})"


def _looks_at_keys(program: Program) -> bool:
    """Otherwise the program only pauses, and waiting for Enter does that too."""
    return any(
        str(library_member(call)) == "ReadKey"
        and not isinstance(program.parent(call), bound.Evaluate)
        for call in program.nodes(bound.Call)
    )
