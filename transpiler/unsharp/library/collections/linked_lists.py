"""`LinkedList<T>`, whose nodes have no counterpart in Python."""

from __future__ import annotations

from unsharp.library.collections import operands
from unsharp.library.collections.operands import keeping
from unsharp.library.collections.tables import LINKED_LIST, LINKED_LIST_NODE

_NODE = "LinkedListNode<T>"

LINKED_LIST.add("LinkedList()", operands.create)
LINKED_LIST.add("LinkedList(IEnumerable<T> collection)", operands.create)
LINKED_LIST.add(f"{_NODE}? First {{ get; }}", "{self}.first")
LINKED_LIST.add(f"{_NODE}? Last {{ get; }}", "{self}.last")
LINKED_LIST.add(f"{_NODE}? Find(T value)", "{self}.find({value})")
LINKED_LIST.add(f"{_NODE}? FindLast(T value)", "{self}.find({value}, last=True)")
LINKED_LIST.add("bool Remove(T value)", "{self}.remove({value})", changes="self")
LINKED_LIST.add(f"void Remove({_NODE} node)", "{self}.unlink({node})")
LINKED_LIST.add("void RemoveFirst()", "{self}.unlink({self}.first)")
LINKED_LIST.add("void RemoveLast()", "{self}.unlink({self}.last)")

for _name, _template in (("AddFirst", "{self}.appendleft(%s)"), ("AddLast", "{self}.append(%s)")):
    _python = keeping(_template % "{value}", "value")
    LINKED_LIST.add(f"{_NODE} {_name}(T value)", _python, changes="self")
    LINKED_LIST.add(f"void {_name}({_NODE} node)", _template % "{node}")
for _name, _before in (("AddAfter", "{node}"), ("AddBefore", "{node}.previous")):
    _template = f"{{self}}.insert_after({_before}, %s)"
    _python = keeping(_template % "{value}", "value")
    LINKED_LIST.add(f"{_NODE} {_name}({_NODE} node, T value)", _python, changes="self")
    LINKED_LIST.add(f"void {_name}({_NODE} node, {_NODE} newNode)", _template % "{newNode}")

LINKED_LIST_NODE.add("LinkedListNode(T value)", keeping("LinkedListNode({value})", "value"))
LINKED_LIST_NODE.add("T Value { get; set; }", "{self}.value")
LINKED_LIST_NODE.add(f"{_NODE}? Next {{ get; }}", "{self}.next")
LINKED_LIST_NODE.add(f"{_NODE}? Previous {{ get; }}", "{self}.previous")
LINKED_LIST_NODE.add("LinkedList<T>? List { get; }", "{self}.owner")
