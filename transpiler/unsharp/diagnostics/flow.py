"""The errors of reachability and definite assignment, with the C# compiler's codes."""

from unsharp.diagnostics.report import Code

_ASSIGN_FIRST = "Assign it on every path that leads here, or give it a value where it is declared."

UNASSIGNED_LOCAL = Code(
    "CS0165", "error", "the local variable '{name}' may be unassigned here", _ASSIGN_FIRST
)
UNASSIGNED_FIELD = Code(
    "CS0170", "error", "the field '{name}' may be unassigned here", _ASSIGN_FIRST
)
UNASSIGNED_OUT = Code(
    "CS0269",
    "error",
    "the out parameter '{name}' may be unassigned here",
    "Assign it first, or make it 'ref' to read the caller's value.",
)
OUT_LEFT_UNASSIGNED = Code(
    "CS0177",
    "error",
    "the out parameter '{name}' must be assigned before the method returns",
    "Assign it on every path, for instance with '{name} = default;' at the start.",
)
_END_WITH_VALUE = "End every path with 'return' or 'throw'."
MISSING_RETURN = Code(
    "CS0161", "error", "not every path of '{name}' returns a value", _END_WITH_VALUE
)
LAMBDA_MISSING_RETURN = Code(
    "CS1643", "error", "not every path of this anonymous function returns a value", _END_WITH_VALUE
)
FALLS_THROUGH = Code(
    "CS0163",
    "error",
    "control cannot fall from this switch section into the next",
    "End it with 'break', or with 'goto case' to go on in another section.",
)
FALLS_OUT = Code(
    "CS8070", "error", "control cannot fall out of the last switch section", "End it with 'break'."
)
