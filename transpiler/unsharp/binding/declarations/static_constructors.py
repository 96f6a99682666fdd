"""What a static constructor begins by assigning is as good as an initializer.

    static readonly int[] Squares;
    static Table() { Squares = new int[9]; Fill(); }    // The first statement moves.

Then the field never holds its default value, which spares it `| None`, and a `global`.
"""

from __future__ import annotations

from unsharp.model import bound
from unsharp.model.symbols import Field, Member, Method, MethodKind, Property, TypeDefinition
from unsharp.source import Trivia
from unsharp.tree import walk


def move_opening_assignments(definition: TypeDefinition) -> None:
    for method in list(definition.members):
        if isinstance(method, Method) and method.kind is MethodKind.STATIC_CONSTRUCTOR:
            statements = method.body.statements if method.body else []
            while statements and _move(statements[0], method, definition):
                del statements[0]


def _move(statement: bound.Stmt, constructor: Method, definition: TypeDefinition) -> bool:
    match statement:
        case bound.Evaluate(
            bound.Assign(
                bound.FieldAccess(None, Field() as member)
                | bound.PropertyAccess(None, Property(is_auto=True) as member),
                value,
            )
        ) if member in definition.members and member.initializer is None:
            parts = list(walk(value))
        case _:
            return False
    variables = (getattr(part, "variable", None) for part in parts)
    if any(variable and variable.function is constructor for variable in variables):
        return False
    called = (part.method for part in parts if isinstance(part, bound.Call | bound.MethodGroup))
    is_generic = bool(definition.type_parameters)  # Each closed type has fields of its own.
    if is_generic or "ThreadStatic" in member.attributes or any(m.enclosing for m in called):
        return False
    for part in parts:
        if isinstance(part, bound.Lambda) and part.method.enclosing is constructor:
            part.method.enclosing = None
    _put_after_initializers(member, definition.members)
    member.initializer = value
    if remarks := statement.trivia:
        own = member.trivia or Trivia()
        leading = [*own.leading, *(line for line in remarks.leading if line is not None)]
        member.trivia = Trivia(leading, [*own.trailing, *remarks.trailing], own.closing, own.doc)
    return True


def _put_after_initializers(member: Member, members: list[Member]) -> None:
    """They run in the order of their members."""
    initialized = [
        index
        for index, other in enumerate(members)
        if other.is_static
        and getattr(other, "initializer", None)
        and "const" not in other.modifiers
    ]
    if initialized and initialized[-1] > members.index(member):
        members.remove(member)
        members.insert(initialized[-1], member)
