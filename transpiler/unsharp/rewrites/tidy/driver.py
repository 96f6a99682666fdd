"""Apply the tidying rules, innermost code first."""

from __future__ import annotations

from contextlib import nullcontext

from unsharp.core import faults
from unsharp.core import nodes as core
from unsharp.rewrites import suites
from unsharp.rewrites.census import Census
from unsharp.rewrites.tidy import (
    accumulation,
    branches,
    counters,
    dictionaries,
    endings,
    joining,
    loops,
    narrowing,
    printing,
    starts,
    swaps,
    temporaries,
    text,
    unpacking,
    unused,
)
from unsharp.rewrites.tidy.expressions import tidy_expressions
from unsharp.rewrites.tidy.site import Rule, Site, Surroundings, Survey

_RULES: dict[type, tuple[Rule, ...]] = {
    core.Assign: (
        unused.drop_assignment,
        unused.drop_dummy_value,
        unused.drop_dummy_field,
        temporaries.step_first,
        temporaries.step_afterwards,
        temporaries.read_later,
        temporaries.unpack_in_place,
        counters.count_in_for,
        swaps.swap,
        text.append_text,
        joining.augment,
        temporaries.fill_cell,
        branches.test_once,
        narrowing.test_class_instead,
        temporaries.forward,
        temporaries.build_in_place,
        temporaries.return_directly,
        temporaries.return_whole,
        temporaries.chain_targets,
        temporaries.propagate,
        starts.absorb_first_step,
        starts.absorb_filling,
        accumulation.comprehension,
        accumulation.fill,
        accumulation.wrap_at_once,
        counters.enumerate_,
        unpacking.unpack_elements,
        unpacking.unpack_variable,
        branches.unfold_long_choice,
        joining.declare_together,
        joining.take_parts_together,
    ),
    core.If: (
        branches.drop_constant_test,
        temporaries.step_first,
        temporaries.sink,
        branches.drop_empty_branch,
        branches.return_condition,
        branches.merge_equal_branches,
        dictionaries.get_or_set_default,
        branches.extreme,
        joining.choose_value,
        joining.choose_item,
        joining.join_guards,
        joining.join_nested,
        joining.share_last_step,
    ),
    core.Match: (unused.drop_captures, temporaries.sink),
    core.Evaluate: (
        unused.drop_result,
        temporaries.step_first,
        printing.prompt,
        printing.print_together,
    ),
    core.AugmentedAssign: (temporaries.step_first,),
    core.Return: (temporaries.step_first, branches.unfold_long_choice),
    core.While: (loops.lift_exit_test, loops.return_at_exit, text.loop_over_lines),
    core.For: (
        loops.inline_filter,
        loops.inline_product,
        loops.unpack_target,
        loops.name_target,
        loops.extend,
        loops.any_or_all,
        loops.if_any,
        printing.print_repeated,
        printing.print_joined,
        loops.yield_from,
        unused.drop_loop_target,
    ),
    core.With: (unused.drop_with_targets, branches.join_withs),
    core.Try: (unused.drop_handler_targets, branches.suppress),
}
_LOOK_BACK = 2  # The most statements that a rule looks at after its own.


def tidy(census: Census, program: Survey) -> None:
    _tidy_suite(census.module.body, Surroundings(census, program))


def _tidy_suite(suite: list[core.Stmt], around: Surroundings) -> None:
    endings.flatten(suite)
    for statement in suite:
        tidy_expressions(statement, around.census)
        endings.drop_idle_jumps(statement)
        with (
            faults.confined_to(statement) if isinstance(statement, core.Function) else nullcontext()
        ):
            for inner in suites.inner_suites(statement):
                _tidy_suite(inner, _inside(statement, inner, around))
    if not around.is_in_class:
        _apply_rules(Site(suite, around))
        endings.flatten(suite)


def _inside(statement: core.Stmt, suite: list[core.Stmt], around: Surroundings) -> Surroundings:
    is_else = isinstance(statement, core.If) and suite is statement.otherwise
    is_elif = is_else and len(suite) == 1 and isinstance(suite[0], core.If)
    depth = around.depth + (not is_elif) + isinstance(statement, core.Match)
    around = around._replace(depth=depth, is_elif=is_elif)
    if isinstance(statement, core.Function | core.Class):
        is_async = isinstance(statement, core.Function) and statement.is_async
        return around._replace(
            is_guarded=False, is_in_class=isinstance(statement, core.Class), is_async=is_async
        )
    return (
        around._replace(is_guarded=True) if isinstance(statement, core.Try | core.With) else around
    )


def _apply_rules(site: Site) -> None:
    while site.index < len(site.suite):
        statement = site.suite[site.index]
        if any(rule(statement, site) for rule in _RULES.get(type(statement), ())):
            site.index = max(0, site.index - _LOOK_BACK)
        else:
            site.index += 1
