"""The base of the parse tree's nodes, in place of ANTLR's slower one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar


class Context:
    """One use of a grammar rule. The rule's labels are attributes, and a token is its index."""

    # The rule's name, as the grammar spells it.
    rule: ClassVar[str] = ""
    # The first token, and the one after the last.
    start: int
    stop: int
    # The rule that was completed last inside this one.
    last: Any = None
    # The rule around this one, for as long as this one is being parsed.
    parent: Any = None
    is_broken = False

    def __init_subclass__(cls) -> None:
        cls.rule = cls.__name__[0].lower() + cls.__name__[1:].removesuffix("Context")

    def outwards(self) -> Iterator[Context]:
        """This rule, then those around it."""
        context: Context | None = self
        while context is not None:
            yield context
            context = context.parent

    if TYPE_CHECKING:

        def __getattr__(self, label: str) -> Any: ...
