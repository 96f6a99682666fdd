"""The strongly connected components of a graph. Importing networkx would cost more than this."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

N = TypeVar("N", bound=Hashable)


def components(starts: Iterable[N], successors: Callable[[N], Iterable[N]]) -> Iterator[list[N]]:
    """Each comes after all those that it leads to."""
    # The position of a node on the stack, or None once its component is out.
    positions: dict[N, int | None] = {}
    stack: list[N] = []
    # The positions at which a component may still begin.
    openings: list[int] = []
    path: list[tuple[int, Iterator[N]]] = [(-1, iter(starts))]
    while path:
        position, remaining = path[-1]
        for node in remaining:
            if node not in positions:
                positions[node] = len(stack)
                openings.append(len(stack))
                path.append((len(stack), iter(successors(node))))
                stack.append(node)
                break
            if (earlier := positions[node]) is not None:
                while openings[-1] > earlier:
                    openings.pop()
        else:
            path.pop()
            if openings and openings[-1] == position:
                openings.pop()
                component = stack[position:]
                del stack[position:]
                positions |= dict.fromkeys(component)
                yield component
