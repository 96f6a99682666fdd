"""`Action`, `Func` and the other delegate types."""

from unsharp.model.catalog import LibraryType

_MOST_PARAMETERS = 6
_HINTS = {"void": "None", "bool": "bool", "int": "int", "object": "Any", "EventArgs": "Any"}


def _delegate(header: str, result: str, parameters: dict[str, str]) -> LibraryType:
    *taken, returned = (_HINTS.get(t, f"{{{t}}}") for t in (*parameters.values(), result))
    hint = f"Callable[[{', '.join(taken)}], {returned}]"
    declared = ", ".join(f"{type_} {name}" for name, type_ in parameters.items())
    return LibraryType(f"delegate {result} {header}({declared})", "Callable", hint)


def _action_and_func(count: int) -> list[LibraryType]:
    numbers = [""] if count == 1 else [str(number + 1) for number in range(count)]
    parameters = {f"arg{number}": f"T{number}" for number in numbers}
    inputs = [f"in {type_}" for type_ in parameters.values()]
    action = f"System.Action<{', '.join(inputs)}>" if inputs else "System.Action"
    return [
        _delegate(action, "void", {"obj": "T"} if count == 1 else parameters),
        _delegate(f"System.Func<{', '.join([*inputs, 'out TResult'])}>", "TResult", parameters),
    ]


DELEGATE_TYPES = [
    *(table for count in range(_MOST_PARAMETERS + 1) for table in _action_and_func(count)),
    _delegate("System.Predicate<in T>", "bool", {"obj": "T"}),
    _delegate("System.Comparison<in T>", "int", {"x": "T", "y": "T"}),
    _delegate("System.Converter<in TInput, out TOutput>", "TOutput", {"input": "TInput"}),
    _delegate("System.EventHandler", "void", {"sender": "object", "e": "EventArgs"}),
    _delegate("System.EventHandler<TEventArgs>", "void", {"sender": "object", "e": "TEventArgs"}),
    _delegate("System.Threading.ThreadStart", "void", {}),
    _delegate("System.Threading.WaitCallback", "void", {"state": "object"}),
]

delegate = LibraryType("class System.Delegate", "Callable", "Callable[..., Any]")
delegate.add("Delegate[] GetInvocationList()", "handlers_of({self})")
delegate.add("object DynamicInvoke(params object[] args)", "{self}(*{args})", changes="world")
delegate.add("static Delegate? Combine(Delegate a, Delegate b)", "add_handler({a}, {b})")
delegate.add(
    "static Delegate? Remove(Delegate source, Delegate value)", "remove_handler({source}, {value})"
)

multicast = LibraryType(
    "class System.MulticastDelegate : Delegate", "Callable", "Callable[..., Any]"
)
