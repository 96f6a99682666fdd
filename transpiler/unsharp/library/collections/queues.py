"""`Queue<T>` as `deque`, `Stack<T>` as `list`, and `PriorityQueue` as a list for `heapq`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import library_name, tuple_parts
from unsharp.flow.proofs.compared_nulls import may_compare_null
from unsharp.flow.values.outcomes import is_read_after_failure
from unsharp.library.collections import operands
from unsharp.library.collections.operands import keeping
from unsharp.library.collections.tables import PRIORITY_QUEUE, QUEUE, STACK
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import defaults, equality, exceptions, ordering
from unsharp.model import bound, types
from unsharp.model.catalog import Translation
from unsharp.model.program import Program

for _given in ("", "int capacity", "IEnumerable<T> collection"):
    QUEUE.add(f"Queue({_given})", operands.create)
    STACK.add(f"Stack({_given})", operands.create)

APPEND = keeping("{self}.append({item})", "item")


def taking(template: str, what: str) -> Translation:
    """For a template in which `{self}` must not be empty."""

    def rule(call: LibraryCall) -> str:
        if not operands.may_be_empty(call):
            return template
        message = f', "{what} empty."' * exceptions.messages_are_read(call.ctx)
        return template.replace("{self}", f"non_empty({{self}}{message})")

    return rule


def _bind_defaults(call: LibraryCall, *results: str) -> None:
    values = [defaults.default_value(call.ctx, call.arguments[name].type) for name in results]
    call.bind("default", values[0] if len(values) == 1 else build.display("tuple", *values))


def trying(template: str, *results: str) -> Translation:
    """For a template that gives the `out` arguments, unless `{self}` is empty."""

    def rule(call: LibraryCall) -> str:
        targets = ", ".join(f"{{{name}}}" for name in results)
        places = [call.arguments[name] for name in results]
        failure = ""
        if any(is_read_after_failure(call.ctx.program, place) for place in places):
            _bind_defaults(call, *results)
            failure = f"{targets} = {{default}}"
        return operands.attempt("bool({self})", f"{targets} = {template}", failure)

    return rule


QUEUE.add("void Enqueue(T item)", APPEND)
QUEUE.add("T Dequeue()", taking("{self}.popleft()", "Queue"), changes="self")
QUEUE.add("T Peek()", taking("{self}[0]", "Queue"))
QUEUE.add("bool TryDequeue(out T result)", trying("{self}.popleft()", "result"), changes="self")
QUEUE.add("bool TryPeek(out T result)", trying("{self}[0]", "result"))

STACK.add("void Push(T item)", APPEND)
STACK.add("T Pop()", taking("{self}.pop()", "Stack"), changes="self")
STACK.add("T Peek()", taking("{self}[-1]", "Stack"))
STACK.add("bool TryPop(out T result)", trying("{self}.pop()", "result"), changes="self")
STACK.add("bool TryPeek(out T result)", trying("{self}[-1]", "result"))


@PRIORITY_QUEUE.rule(
    "PriorityQueue()",
    "PriorityQueue(int initialCapacity)",
    "PriorityQueue(IComparer<TPriority> comparer)",
    "PriorityQueue(int initialCapacity, IComparer<TPriority> comparer)",
    "PriorityQueue(IEnumerable<(TElement Element, TPriority Priority)> items)",
    "PriorityQueue(IEnumerable<(TElement Element, TPriority Priority)> items,"
    " IComparer<TPriority> comparer)",
)
def _new_heap(call: LibraryCall) -> core.Expr:
    comparer = call.arguments.pop("comparer", None)
    key = ordering.comparer_key(call.ctx, call.type_argument("TPriority"), comparer)
    empty = build.call("KeyedHeap", key) if key else build.display("list")
    if "items" not in call:
        check = operands.count(call, "initialCapacity") if "initialCapacity" in call else "{"
        return call.fill("{empty}" if check[0] == "{" else f"{check}\n{{empty}}", empty=empty)
    return call.fill(f"heap = {{empty}}\n{_push_all(call, 'heap')}\nheap", empty=empty)


def _entry(call: LibraryCall, heap: str, priority: str, element: str) -> str:
    """A plain tuple will do when ties can be broken by comparing the elements."""
    element_type = call.type_argument("TElement")
    parts = tuple_parts(element_type) or (element_type,)
    is_plain = (
        ordering.is_native(call.ctx, call.type_argument("TPriority"), in_tuple=True)
        and all(types.is_numeric(part) or part in (types.STRING, types.CHAR) for part in parts)
        and (len(parts) == 1 or types.STRING not in parts)
        and not may_compare_null(call.ctx.program, element_type)
        and not call.ctx.fact(_has_heap_comparers)
    )
    return f"({priority}, {element})" if is_plain else f"heap_entry({heap}, {priority}, {element})"


def _has_heap_comparers(program: Program) -> bool:
    return any(
        argument.parameter.name == "comparer"
        for new in program.nodes(bound.New)
        if library_name(new.type) == "PriorityQueue"
        for argument in new.arguments
    )


@PRIORITY_QUEUE.rule("void Enqueue(TElement element, TPriority priority)")
def _enqueue(call: LibraryCall) -> str:
    operands.keep(call, "element", "priority")
    return f"heapq.heappush({{self}}, {_entry(call, '{self}', '{priority}', '{element}')})"


@PRIORITY_QUEUE.rule("void EnqueueRange(IEnumerable<(TElement Element, TPriority Priority)> items)")
def _push_all(call: LibraryCall, heap: str = "{self}") -> str:
    call.bind("items", operands.kept_items(call, "items"))
    entry = _entry(call, heap, "priority", "element")
    return f"for element, priority in {{items}}: heapq.heappush({heap}, {entry})"


@PRIORITY_QUEUE.rule("void EnqueueRange(IEnumerable<TElement> elements, TPriority priority)")
def _push_alike(call: LibraryCall) -> str:
    call.bind("elements", operands.kept_items(call, "elements"))
    entry = _entry(call, "{self}", "{priority}", "element")
    return f"for element in {{elements}}: heapq.heappush({{self}}, {entry})"


@PRIORITY_QUEUE.rule(
    "TElement EnqueueDequeue(TElement element, TPriority priority)", changes="self"
)
def _enqueue_dequeue(call: LibraryCall) -> str:
    operands.keep(call, "element", "priority")
    return f"heapq.heappushpop({{self}}, {_entry(call, '{self}', '{priority}', '{element}')})[1]"


@PRIORITY_QUEUE.rule(
    "TElement DequeueEnqueue(TElement element, TPriority priority)", changes="self"
)
def _dequeue_enqueue(call: LibraryCall) -> core.Expr:
    operands.keep(call, "element", "priority")
    entry = _entry(call, "{self}", "{priority}", "{element}")
    return call.translate(taking(f"heapq.heapreplace({{self}}, {entry})[1]", "Queue"))


@PRIORITY_QUEUE.rule("TElement Dequeue()", changes="self")
def _dequeue(call: LibraryCall) -> core.Expr:
    return call.translate(
        taking("heapq.heappop({self})" + "[1]" * (not call.is_statement), "Queue")
    )


def _remove(call: LibraryCall) -> str:
    is_default = equality.is_default_comparer(call.arguments["equalityComparer"])
    same = "equals" if is_default else "({equalityComparer} or DEFAULT_EQUALITY).equals"
    results = "{priority}, {removedElement}"
    _bind_defaults(call, "priority", "removedElement")
    return (
        f"found = [i for i, entry in enumerate({{self}}) if {same}(entry[1], {{element}})]\n"
        f"{results} = {{self}}.pop(found[0]) if found else {{default}}\n"
        "heapq.heapify({self})\n"
        "bool(found)"
    )


_RESULTS = "out TElement element, out TPriority priority"
PRIORITY_QUEUE.add("int Count { get; }", "len({self})")
PRIORITY_QUEUE.add(
    "PriorityQueue<TElement, TPriority>.UnorderedItemsCollection UnorderedItems { get; }",
    "[(element, priority) for priority, element in {self}]",
)
PRIORITY_QUEUE.add("void TrimExcess()", "None", changes="")
PRIORITY_QUEUE.add("void Clear()", "{self}.clear()")
PRIORITY_QUEUE.add("TElement Peek()", taking("{self}[0][1]", "Queue"))
PRIORITY_QUEUE.add(f"bool TryPeek({_RESULTS})", trying("{self}[0]", "priority", "element"))
PRIORITY_QUEUE.add(
    f"bool TryDequeue({_RESULTS})",
    trying("heapq.heappop({self})", "priority", "element"),
    changes="self",
)
PRIORITY_QUEUE.add(
    "bool Remove(TElement element, out TElement removedElement, out TPriority priority,"
    " IEqualityComparer<TElement> equalityComparer = null)",
    _remove,
    changes="self",
)
