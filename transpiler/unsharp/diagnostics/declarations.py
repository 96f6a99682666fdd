"""The C# errors in how types and members are declared."""

from unsharp.diagnostics.report import error

DUPLICATE_PARAMETER = error(
    "CS0100", "the parameter '{name}' is declared twice", "Rename one of them."
)
DUPLICATE_TYPE = error(
    "CS0101", "this namespace already has a type '{name}'", "Rename one, or make both 'partial'."
)
DUPLICATE_MEMBER = error("CS0102", "'{type}' already has a member '{name}'", "Rename one of them.")
AMBIGUOUS_TYPE = error(
    "CS0104", "'{name}' can mean '{first}' or '{second}'", "Write its namespace too."
)
INVALID_MODIFIER = error(
    "CS0106", "this declaration cannot be '{modifier}'", "Remove '{modifier}'."
)
DUPLICATE_OVERLOAD = error(
    "CS0111", "'{type}' already has a '{name}' with these parameter types", "Rename or remove one."
)
STATIC_AND_VIRTUAL = error(
    "CS0112",
    "the static member '{name}' cannot be virtual, abstract or an override",
    "Remove 'static'.",
)
NOTHING_TO_OVERRIDE = error(
    "CS0115",
    "no base class has a '{name}' like this to override",
    "Check its name and parameters, or remove 'override'.",
)
NAMESPACE_AS_TYPE = error("CS0118", "'{name}' is a namespace, not a type", "Name a type inside it.")
VARIABLE_AS_TYPE = error("CS0118", "'{name}' is a variable, not a type", "Write its type.")
STATIC_CONSTRUCTOR_PARAMETERS = error(
    "CS0132", "a static constructor takes no parameters", "Remove them, or remove 'static'."
)
CIRCULAR_BASE = error("CS0146", "'{name}' derives from itself", "Remove one base from the cycle.")
OPERATOR_NEEDS_PARTNER = error(
    "CS0216",
    "this operator must be declared together with its opposite",
    "Add the opposite operator.",
)
PARAMS_NOT_LAST = error("CS0231", "a 'params' parameter must be the last", "Move it to the end.")
SEALED_WITHOUT_OVERRIDE = error(
    "CS0238", "only an override can be sealed, and '{name}' is not one", "Remove 'sealed'."
)
OVERRIDES_SEALED = error(
    "CS0239", "'{name}' is sealed in '{type}'", "Remove 'sealed' there, or use 'new' here."
)
PARTIAL_MISSING = error(
    "CS0260", "another declaration of '{name}' is partial, and this one is not", "Add 'partial'."
)
WRONG_ARITY = error(
    "CS0305",
    "the generic type '{name}' takes {count} type argument(s)",
    "Write them in angle brackets.",
)
ABSTRACT_AND_SEALED = error(
    "CS0418",
    "the abstract class '{name}' cannot be static or sealed",
    "Remove one of the modifiers.",
)
STATIC_AND_SEALED = error(
    "CS0441", "the static class '{name}' is sealed already", "Remove 'sealed'."
)
CIRCULAR_CONSTRAINT = error(
    "CS0454", "the constraints of '{name}' lead back to it", "Remove one of them."
)
ABSTRACT_WITH_BODY = error(
    "CS0500", "the abstract method '{name}' cannot have a body", "Make it 'virtual'."
)
BODY_MISSING = error("CS0501", "'{name}' needs a body", "Add one, or make it 'abstract'.")
ABSTRACT_AND_VIRTUAL = error(
    "CS0503", "the abstract member '{name}' is virtual already", "Remove 'virtual'."
)
NOT_VIRTUAL = error(
    "CS0506", "'{name}' is not virtual in '{type}'", "Make it 'virtual' there, or use 'new' here."
)
OVERRIDE_ACCESS = error(
    "CS0507",
    "'{name}' must be as accessible as the member that it overrides",
    "Give it the same access modifier.",
)
OVERRIDE_RESULT = error(
    "CS0508",
    "'{name}' must return '{type}', as the method that it overrides does",
    "Change its return type.",
)
SEALED_BASE = error(
    "CS0509", "nothing can derive from the sealed type '{type}'", "Hold it in a field instead."
)
ABSTRACT_IN_CONCRETE_TYPE = error(
    "CS0513", "'{name}' is abstract, but '{type}' is not", "Make the class 'abstract'."
)
CONSTRUCTOR_CALLS_ITSELF = error(
    "CS0516", "this constructor of '{name}' calls itself", "Call another one."
)
STRUCT_CONTAINS_ITSELF = error(
    "CS0523", "the struct '{type}' contains itself through '{name}'", "Make it a class."
)
FIELD_IN_INTERFACE = error(
    "CS0525", "an interface cannot have the instance field '{name}'", "Make it a property."
)
NOT_AN_INTERFACE = error(
    "CS0527", "'{type}' is not an interface", "Only a class can derive from a class."
)
CIRCULAR_INTERFACE = error(
    "CS0529", "the interface '{name}' derives from itself", "Remove one base from the cycle."
)
ABSTRACT_NOT_IMPLEMENTED = error(
    "CS0534",
    "'{type}' does not override the abstract '{name}'",
    "Override it, or make the class 'abstract'.",
)
INTERFACE_NOT_IMPLEMENTED = error(
    "CS0535", "'{type}' does not implement '{name}'", "Add a public member like it."
)
INTERFACE_NOT_LISTED = error(
    "CS0540",
    "'{type}' does not list the interface that '{name}' implements",
    "Add it after the colon.",
)
NAMED_LIKE_ITS_TYPE = error(
    "CS0542",
    "a member of '{type}' cannot be called '{name}'",
    "Rename it. A constructor has no return type.",
)
ENUM_VALUE_TOO_LARGE = error(
    "CS0543", "the value of '{name}' does not fit '{type}'", "Give the enum a wider type."
)
PRIVATE_AND_VIRTUAL = error(
    "CS0621",
    "the private member '{name}' cannot be virtual, abstract or an override",
    "Make it 'public' or 'protected'.",
)
OVERLOADED_BY_KEYWORD = error(
    "CS0663",
    "two overloads of '{name}' differ only in 'ref', 'out' and 'in'",
    "Rename one of them.",
)
ABSTRACT_FIELD = error("CS0681", "a field cannot be abstract", "Make it a property.")
TYPE_PARAMETER_BASE = error(
    "CS0689", "the type parameter '{type}' cannot be a base type", "Hold it in a field instead."
)
INSTANCE_IN_STATIC_CLASS = error(
    "CS0708", "'{name}' must be static, as its class is", "Add 'static'."
)
STATIC_BASE = error(
    "CS0709", "nothing can derive from the static class '{type}'", "Remove 'static' from it."
)
CONSTRUCTOR_IN_STATIC_CLASS = error(
    "CS0710",
    "the static class '{type}' cannot have an instance constructor",
    "Make the constructor 'static'.",
)
IMPLEMENTATION_NOT_PUBLIC = error(
    "CS0737", "the member of '{type}' that would implement '{name}' is not public", "Add 'public'."
)
IMPLEMENTATION_RESULT = error(
    "CS0738",
    "the member of '{type}' that would implement '{name}' has another type",
    "Give it the interface's type.",
)
VAR_MISPLACED = error("CS0825", "only a local can be declared with 'var'", "Write the type.")
ENUM_BASE = error(
    "CS1008", "an enum needs an integer type", "Use 'int', 'long' or another of them."
)
EXTENSION_IN_PLAIN_CLASS = error(
    "CS1106",
    "an extension method needs a static class that is not generic",
    "Make '{type}' such a class.",
)
INVALID_BASE = error(
    "CS1521", "'{type}' cannot be a base type", "Derive from a class or an interface."
)
VOID_MISPLACED = error(
    "CS1547", "'void' can only be what a method returns", "Write a type that has values."
)
OVERRIDE_TYPE = error(
    "CS1715",
    "'{name}' must have the type '{type}', as the member that it overrides does",
    "Change its type.",
)
SEVERAL_BASES = error("CS1721", "'{type}' would be a second base class", "Make it an interface.")
BASE_NOT_FIRST = error(
    "CS1722", "the base class '{type}' must come before the interfaces", "Move it to the front."
)
DEFAULT_NOT_CONSTANT = error(
    "CS1736",
    "the default of '{name}' must be a constant",
    "Use null, and make the value in the body.",
)
REQUIRED_AFTER_OPTIONAL = error(
    "CS1737",
    "a required parameter cannot follow an optional one",
    "Move the optional ones to the end.",
)
DEFAULT_BY_REFERENCE = error(
    "CS1741", "a 'ref' or 'out' parameter cannot have a default", "Remove the default."
)
DEFAULT_OF_WRONG_TYPE = error(
    "CS1750", "a '{source}' cannot be the default of a '{type}'", "Change the value."
)
FIELD_IN_READ_ONLY_STRUCT = error(
    "CS8340", "'{name}' must be read-only, as its struct is", "Add 'readonly'."
)
STRUCT_NEEDS_CONSTRUCTOR = error(
    "CS8983",
    "the struct '{type}' has initializers, so it needs a constructor",
    "Add 'public {type}() {{ }}'.",
)
