"""Expression trees, as far as they are compiled, or read for the member that they name.

    bowl => bowl.Depth         LambdaNode(..., MemberNode(int, PropertyInfo("Depth"), ...))

In a program that never looks into one, a tree is just its function.
"""

from __future__ import annotations

from unsharp.library.areas import tables
from unsharp.library.areas.reflection.building import made, type_value
from unsharp.library.areas.reflection.questions import Questions
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.contracts import contracts, in_namespace
from unsharp.model.program import Program
from unsharp.model.symbols import Method

_SPACE = "System.Linq.Expressions"

NODE = LibraryType(f"abstract class {_SPACE}.Expression", "ExpressionNode")
LAMBDA = LibraryType(f"abstract class {_SPACE}.LambdaExpression : Expression", "LambdaNode", "Any")
TYPED = LibraryType(f"class {_SPACE}.Expression<TDelegate> : LambdaExpression", "LambdaNode", "Any")
MEMBER = LibraryType(f"class {_SPACE}.MemberExpression : Expression", "MemberNode")
UNARY = LibraryType(f"class {_SPACE}.UnaryExpression : Expression", "ConvertNode")
CALL = LibraryType(f"class {_SPACE}.MethodCallExpression : Expression", "CallNode")
PARAMETER = LibraryType(f"class {_SPACE}.ParameterExpression : Expression", "ParameterNode")

contracts(
    in_namespace(_SPACE, "Expression LambdaExpression MemberExpression UnaryExpression")
    + in_namespace(_SPACE, "MethodCallExpression ParameterExpression"),
    reads="",
    keeps="self",
    calls="",
    throws="",
)
TYPED.add("TDelegate Compile()", "{self}")
tables.attributes(NODE, {"Type Type": "kind"}, "get;")
tables.attributes(LAMBDA, {"Expression Body": "body"}, "get;")
tables.attributes(
    MEMBER, {"MemberInfo Member": "member", "Expression? Expression": "receiver"}, "get;"
)
tables.attributes(UNARY, {"Expression Operand": "operand"}, "get;")
tables.attributes(CALL, {"MethodInfo Method": "method"}, "get;")
tables.attributes(PARAMETER, {"string Name": "name"}, "get;")


def quotations(program: Program) -> dict[bound.Expr, bound.Expr]:
    """For each lambda that becomes a tree, the tree."""
    if not any(map(_is_body, program.nodes(bound.PropertyAccess))):
        return {}
    return {
        cast: made(
            "LambdaNode", type_value(cast.operand.type), cast.operand, _body(program, cast.operand)
        )
        for cast in quoted(program)
        if isinstance(cast.operand, bound.Lambda)
    }


def quoted(program: Program) -> list[bound.Convert]:
    return [
        cast
        for cast in program.nodes(bound.Convert)
        if isinstance(cast.operand, bound.Lambda)
        and types.is_named(cast.type, f"{_SPACE}.Expression")
    ]


def _is_body(use: bound.PropertyAccess) -> bool:
    return use.member.name == "Body" and str(use.member.owner) == "LambdaExpression"


def _body(program: Program, function: bound.Lambda) -> bound.Expr:
    [statement] = function.body.statements
    return _node(program, function, getattr(statement, "value"))  # noqa: B009


def _node(program: Program, function: bound.Lambda, value: bound.Expr) -> bound.Expr:
    kind = type_value(value.type)
    match value:
        case bound.Convert(operand, bound.ConversionKind.UPCAST, is_explicit=False):
            return _node(program, function, operand)
        case bound.Convert(operand) | bound.Unary(operand=operand) if value.constant is None:
            return made("ConvertNode", kind, _node(program, function, operand))
        case bound.VariableUse(variable) if variable in function.method.parameters:
            return made("ParameterNode", kind, variable.name)
        case bound.VariableUse(variable):  # A captured variable is a field of the closure.
            member = made("FieldInfo", variable.name, type_value(value.type))
            return made(
                "MemberNode", kind, member, made("ExpressionNode", type_value(types.OBJECT))
            )
        case bound.FieldAccess(receiver) | bound.PropertyAccess(receiver, arguments=[]) if (
            value.constant is None
        ):
            inner = _node(program, function, receiver) if receiver else None
            return made("MemberNode", kind, _member(program, value), receiver=inner)
        case bound.Call(method=method):
            return made("CallNode", kind, made("MethodInfo", method.name, type_value(value.type)))
    return made("ExpressionNode", kind)


def _member(program: Program, use: bound.FieldAccess | bound.PropertyAccess) -> bound.Expr:
    """The very one that the description of its type has, if the program can tell."""
    sort = "FieldInfo" if isinstance(use, bound.FieldAccess) else "PropertyInfo"
    questions = program.fact(Questions)
    is_used = questions.asks("GetValue", "SetValue") or questions.reads_attributes
    if not (
        is_used and isinstance(use.owner, types.NamedType) and types.user_definition(use.owner)
    ):
        return made(sort, use.member.name, type_value(use.type), owner=type_value(use.owner))
    getter = program.library("System.Type", 0).named(
        "GetField" if "Field" in sort else "GetProperty"
    )
    find = next(m for m in getter if isinstance(m, Method) and len(m.parameters) == 1)
    name = bound.Argument(
        bound.Literal(type=types.STRING, constant=use.member.name), find.parameters[0]
    )
    owner = bound.TypeOf(use.owner, type=types.NamedType(program.library("System.Type", 0)))
    return bound.Call(owner, find, owner.type, [name], type=find.type)
