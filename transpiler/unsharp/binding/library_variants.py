"""Overloads that need no entry, since in Python they are the same as one that has an entry.

Path.GetFileName(ReadOnlySpan<char> path)      a span of characters is a `str`
File.Create(string path, int bufferSize)       the size of the buffer does not show
"""

from __future__ import annotations

from unsharp.model import types
from unsharp.model.symbols import Member, Method, Parameter
from unsharp.model.types import NamedType, Type, TypeParameter

# These only tune how the work is done. A token does so in a program that cancels nothing.
_TUNING = frozenset(
    {"bufferSize", "loadFactor", "growFactor", "concurrencyLevel", "useAsync", "exitContext"}
    | {"maxStackSize", "flushToDisk", "publiclyVisible", "ignoreMetadataErrors", "preferLocal"}
    | {"cancellationToken"}
)
_TUNING_TYPES = ("TaskCreationOptions", "TaskScheduler", "FileOptions", "LazyThreadSafetyMode")
_SAME_IN_PYTHON = {"Memory": "Span", "ReadOnlyMemory": "ReadOnlySpan", "ValueTask": "Task"}


def adopt_entry(real: Member, translated: list[Member]) -> bool:
    """Give it the entry of the first member of which it is a variant, if there is one."""
    for other in translated:
        if isinstance(real, Method) and isinstance(other, Method) and _adopt(real, other):
            return True
    return False


def _adopt(real: Method, other: Method) -> bool:
    own = {each.declared_name for each in other.parameters}
    kept = [each for each in real.parameters if each.name in own or not _only_tunes(each)]
    if len(kept) != len(other.parameters) or len(real.type_parameters) != len(
        other.type_parameters
    ):
        return False
    if real.is_static != other.is_static or other.declared is other:
        return False
    pairs = zip(real.type_parameters, other.type_parameters, strict=True)
    renamed: dict[TypeParameter, Type] = dict(pairs)
    if not _is_alike(types.substitute(real.type, renamed), other.type, is_result=True):
        return False
    for p, q in zip(kept, other.parameters, strict=True):
        is_alike = _is_alike(types.substitute(p.type, renamed), q.type) or _is_data(real, p, q)
        if p.ref_kind != q.ref_kind or not is_alike:
            return False
    for parameter in real.parameters:
        parameter.declared_name, parameter.is_ignored = parameter.name, parameter not in kept
    for p, q in zip(kept, other.parameters, strict=True):
        p.name = q.name
    for type_parameter, namesake in zip(real.type_parameters, other.type_parameters, strict=True):
        type_parameter.name = namesake.name
    real.entry, real.declared = other.entry, real
    return True


def _is_data(method: Method, real: Parameter, tabled: Parameter) -> bool:
    """Bytes that are only written to a file may as well be those of a span."""
    is_read_only = str(real.type) in ("ReadOnlySpan<byte>", "ReadOnlyMemory<byte>")
    return (
        is_read_only and tabled.type == types.ArrayType(types.BYTE) and str(method.owner) == "File"
    )


def _only_tunes(parameter: Parameter) -> bool:
    return parameter.name in _TUNING or str(parameter.type) in _TUNING_TYPES


def _is_alike(real: Type, tabled: Type, is_result: bool = False) -> bool:
    if real == tabled:
        return True
    if not (isinstance(real, NamedType) and isinstance(tabled, NamedType)):
        return False
    name = _SAME_IN_PYTHON.get(real.definition.name, real.definition.name)
    if name == "ReadOnlySpan" and real.arguments == (types.CHAR,) and tabled == types.STRING:
        return not (is_result and tabled.annotated)  # A span is empty where a string is null.
    return name == tabled.definition.name and real.arguments == tabled.arguments
