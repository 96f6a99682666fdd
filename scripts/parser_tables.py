"""For every choice in the grammar, a table from the next token to the alternative.

It replaces ANTLR's prediction at run time, which is general and slow.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from typing import Any

from antlr4.atn.ATNState import RuleStopState
from antlr4.atn.Transition import PredicateTransition, RuleTransition

RULE_END = 0

Guard = tuple[str, ...]


class Analysis:
    """Which alternative each token selects, worked out from ANTLR's own state network."""

    def __init__(self, source: str) -> None:
        module: dict[str, Any] = {"__name__": "parser"}
        exec(source, module)
        self.parser = module["CSharpParser"]
        self.decisions = sorted({int(n) for n in re.findall(r"Predict\(self._input,(\d+)", source)})
        found = re.findall(r"if predIndex == (\d+):\s+return (.*)", source)
        self.predicates = {int(index): text.strip() for index, text in found}

    def openings(self, state: Any, guard: Guard, seen: set[Any]) -> Iterator[tuple[int, Guard]]:
        """Each token that can come first from `state`, with the predicates on the way to it."""
        if (state, guard) in seen:
            return
        seen.add((state, guard))
        if isinstance(state, RuleStopState):
            yield RULE_END, guard
            return
        for edge in state.transitions:
            if isinstance(edge, RuleTransition):
                for token, inner in self.openings(edge.target, guard, set()):
                    if token == RULE_END:
                        yield from self.openings(edge.followState, inner, seen)
                    else:
                        yield token, inner
            elif isinstance(edge, PredicateTransition):
                yield from self.openings(
                    edge.target, (*guard, self.predicates[edge.predIndex]), seen
                )
            elif edge.isEpsilon:
                yield from self.openings(edge.target, guard, seen)
            else:
                yield from ((token, guard) for token in edge.label)

    def choices(self, decision: int) -> tuple[dict[int, str], int]:
        """For each token, a Python expression for its alternative; and the one for other tokens."""
        state = self.parser.atn.decisionToState[decision]
        count = len(state.transitions)
        guards: dict[int, dict[int, set[Guard]]] = {}
        for alternative, edge in enumerate(state.transitions, 1):
            for token, guard in self.openings(edge.target, (), set()):
                guards.setdefault(token, {}).setdefault(alternative, set()).add(guard)
        ends = [alt for alt, ways in guards.pop(RULE_END, {}).items() if () in ways]
        default = count if is_optional(state) else min(ends, default=0)
        table = {}
        for token, alternatives in sorted(guards.items()):
            certain = [alt for alt, ways in alternatives.items() if () in ways and alt != default]
            if len(certain) > 1:
                rule = self.parser.ruleNames[state.ruleIndex]
                sys.exit(f"{rule}: {self.token_name(token)} starts the alternatives {certain}")
            table[token] = selection(alternatives, default)
        return {token: text for token, text in table.items() if text != str(default)}, default

    def token_name(self, token: int) -> str:
        if token < 0:
            return "EOF"
        if token < len(self.parser.literalNames):
            return str(self.parser.literalNames[token])[1:-1]
        return str(self.parser.symbolicNames[token])


def is_optional(state: Any) -> bool:
    """Whether the last alternative skips a `?` block, or leaves a loop."""
    is_loop = type(state).__name__ in ("StarLoopEntryState", "PlusLoopbackState")
    return is_loop or state.transitions[-1].target is getattr(state, "endState", None)


def selection(alternatives: dict[int, set[Guard]], default: int) -> str:
    text = ""
    for alternative, ways in alternatives.items():
        if () in ways or alternative == default:
            return f"{text}{alternative}"
        # A way that needs all that another needs adds nothing.
        needed = [way for way in sorted(ways) if not any(set(w) < set(way) for w in ways)]
        tests = (" and ".join(f"({test})" for test in way) for way in needed)
        text += f"{alternative} if {' or '.join(tests)} else "
    return f"{text}{default}"


def tables(source: str) -> str:
    analysis = Analysis(source)
    tokens = [-1, *range(1, analysis.parser.atn.maxTokenType + 1)]
    kinds = {analysis.token_name(token): token for token in tokens}
    functions: dict[str, str] = {}
    rows = []
    for decision in analysis.decisions:
        table, default = analysis.choices(decision)
        for token, text in table.items():
            if not text.isdigit():
                table[token] = functions.setdefault(text, f"_choose_{len(functions)}")
        entries = ", ".join(f"{token}: {text}" for token, text in table.items())
        rows.append(f"    {decision}: ({{{entries}}}, {default}),\n")
    return "".join(
        [
            "from typing import Any\n",
            f"KINDS: dict[str, int] = {kinds}\n",
            *(f"def {name}(self): return {text}\n" for text, name in functions.items()),
            "DECISIONS: dict[int, tuple[dict[int, Any], int]] = {\n",
            *rows,
            "}\n",
        ]
    )
