"""All that a library rule may use of lowering, beside `values/` and `exception_kinds.py`.

A rule gets a `LibraryCall`. The rest is here so that the rules for expressions and declarations
can change without touching the library.
"""

from unsharp.lowering.context import Assumption, Context, ready
from unsharp.lowering.declarations.data_classes import typed_equals
from unsharp.lowering.declarations.packages import folder_of
from unsharp.lowering.declarations.protocols import own_name
from unsharp.lowering.declarations.suite_equality import equal as asserted_equal
from unsharp.lowering.declarations.suite_equality import may_expect_nan
from unsharp.lowering.declarations.suite_marks import exactly as exact_exception
from unsharp.lowering.expressions.collections.arrays import rank as array_rank
from unsharp.lowering.expressions.collections.empty_grids import may_hide_sizes
from unsharp.lowering.expressions.collections.indices import (
    clipped,
    distance_from_end,
    element,
    is_never_negative,
    position_check,
    sliced,
)
from unsharp.lowering.expressions.collections.iterators import enumerator
from unsharp.lowering.expressions.collections.queries import (
    Operator,
    held_query,
    holds_list,
    is_bounded,
    is_extensible_sort,
    is_pure,
    is_skippable,
    is_undisturbed,
    jumps_in_selections,
    without_selects,
)
from unsharp.lowering.expressions.collections.sequences import (
    as_pairs,
    iterable,
    length,
    may_be_refused_as_null,
    read_only,
    truth,
    underlying,
)
from unsharp.lowering.expressions.collections.stepping import current as current_item
from unsharp.lowering.expressions.collections.stepping import step as next_step
from unsharp.lowering.expressions.conversions.numeric import narrowed as narrowed_number
from unsharp.lowering.expressions.conversions.numeric import rounded_to_integer, to_type
from unsharp.lowering.expressions.conversions.rules import value_of as nullable_value
from unsharp.lowering.expressions.invocation.library_calls import (
    LibraryCall,
    drop_token,
    library_use,
)
from unsharp.lowering.expressions.invocation.members import is_base, super_object
from unsharp.lowering.expressions.storage.places import pin as pin_place
from unsharp.lowering.plans.enum_classes import EnumNeeds, is_flags
from unsharp.lowering.plans.forms import is_indexer
from unsharp.lowering.plans.layout import Layout, class_name
from unsharp.lowering.plans.names import Names
from unsharp.lowering.untranslated import may_differ, untranslated

__all__ = [
    "Assumption",
    "Context",
    "EnumNeeds",
    "Layout",
    "LibraryCall",
    "Names",
    "Operator",
    "array_rank",
    "as_pairs",
    "asserted_equal",
    "class_name",
    "clipped",
    "current_item",
    "distance_from_end",
    "drop_token",
    "element",
    "enumerator",
    "exact_exception",
    "folder_of",
    "jumps_in_selections",
    "held_query",
    "holds_list",
    "is_base",
    "is_bounded",
    "is_extensible_sort",
    "is_flags",
    "is_indexer",
    "is_never_negative",
    "is_pure",
    "is_skippable",
    "is_undisturbed",
    "iterable",
    "length",
    "library_use",
    "may_be_refused_as_null",
    "may_differ",
    "may_expect_nan",
    "may_hide_sizes",
    "narrowed_number",
    "next_step",
    "nullable_value",
    "own_name",
    "pin_place",
    "position_check",
    "read_only",
    "ready",
    "rounded_to_integer",
    "sliced",
    "super_object",
    "to_type",
    "truth",
    "typed_equals",
    "underlying",
    "untranslated",
    "without_selects",
]
