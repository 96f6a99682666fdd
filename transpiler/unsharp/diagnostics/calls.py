"""The C# errors in calls, `new`, lambdas and queries."""

from unsharp.diagnostics.report import error

AMBIGUOUS_CALL = error(
    "CS0121",
    "the call fits '{first}' and '{second}' equally well",
    "Cast an argument to choose one.",
)
NO_OVERLOAD_FOR_DELEGATE = error(
    "CS0123", "no overload of '{name}' takes the parameters of '{type}'", "Wrap it in a lambda."
)
NEW_OF_ABSTRACT_TYPE = error(
    "CS0144", "'{type}' is abstract, or an interface", "Create a class that derives from it."
)
METHOD_NAME_EXPECTED = error(
    "CS0149", "this is not a method or a delegate", "Remove the parentheses."
)
ABSTRACT_BASE_CALL = error("CS0205", "'{name}' is abstract in the base class", "Remove the call.")
NEW_WITHOUT_CONSTRAINT = error(
    "CS0304", "'{type}' is not known to have a constructor", "Add 'where {type} : new()'."
)
TYPE_ARGUMENT_COUNT = error(
    "CS0305", "'{method}' takes {count} type argument(s)", "Give that many, or none."
)
NOT_GENERIC = error("CS0308", "'{method}' takes no type arguments", "Remove them.")
NEEDS_CONSTRUCTOR = error(
    "CS0310",
    "'{type}' has no public constructor without parameters, as '{name}' requires",
    "Add one.",
)
CLASS_UNRELATED = error(
    "CS0311",
    "'{type}' does not derive from the constraints of '{name}'",
    "Use another type, or loosen the constraint.",
)
PARAMETER_UNCONSTRAINED = error(
    "CS0314",
    "'{type}' is not known to meet the constraints of '{name}'",
    "Give '{type}' the same constraints.",
)
VALUE_TYPE_UNRELATED = error(
    "CS0315",
    "the value type '{type}' does not meet the constraints of '{name}'",
    "Use another type, or loosen the constraint.",
)
WRONG_RETURN_TYPE = error(
    "CS0407", "'{name}' does not return what '{type}' does", "Wrap it in a lambda."
)
CANNOT_INFER = error(
    "CS0411", "the type arguments of '{method}' cannot be inferred", "Write them in angle brackets."
)
METHOD_TO_OTHER_TYPE = error(
    "CS0428", "the method '{name}' is not a '{type}'", "Add parentheses to call it."
)
NEEDS_REFERENCE_TYPE = error(
    "CS0452",
    "'{type}' is not a reference type, as '{name}' requires",
    "Use a class, or remove the constraint.",
)
NEEDS_VALUE_TYPE = error(
    "CS0453",
    "'{type}' is not a plain value type, as '{name}' requires",
    "Use a struct, or remove the constraint.",
)
NEW_OF_STATIC_CLASS = error(
    "CS0712", "the static class '{type}' has no instances", "Use its members on the class itself."
)
ANONYMOUS_MEMBER_NEEDS_NAME = error(
    "CS0746", "this member of an anonymous type has no name", "Write 'Name = value'."
)
ANONYMOUS_MEMBER_NEEDS_TYPE = error(
    "CS0828", "'{type}' gives this member no type", "Cast the value."
)
ANONYMOUS_MEMBER_REPEATED = error(
    "CS0833", "this anonymous type already has a '{name}'", "Give one of them another name."
)
NO_OVERLOAD_TAKES = error(
    "CS1501",
    "no overload of '{method}' takes {count} argument(s)",
    "Compare the call with the declaration.",
)
BAD_ARGUMENT = error(
    "CS1503",
    "argument {number} is a '{source}', which does not convert to '{target}'",
    "Cast it, or change the parameter.",
)
DELEGATE_DOES_NOT_TAKE = error(
    "CS1593",
    "the delegate '{method}' does not take {count} argument(s)",
    "Compare the call with its type.",
)
LAMBDA_PARAMETER_COUNT = error(
    "CS1593",
    "the delegate '{type}' does not take {count} argument(s)",
    "Give the lambda the delegate's parameters.",
)
KEYWORD_UNWANTED = error(
    "CS1615", "argument {number} cannot be passed with '{keyword}'", "Remove '{keyword}'."
)
KEYWORD_MISSING = error(
    "CS1620", "argument {number} must be passed with '{keyword}'", "Write '{keyword}' before it."
)
LAMBDA_TO_OTHER_TYPE = error(
    "CS1660", "a lambda is not a '{type}'", "Use a delegate type, such as 'Func' or 'Action'."
)
LAMBDA_PARAMETER_TYPES = error(
    "CS1661",
    "the lambda's parameters are not those of '{type}'",
    "Change their types, or leave the types out.",
)
LAMBDA_RESULT = error(
    "CS1662", "the lambda does not return what '{type}' does", "Convert the value that it returns."
)
LAMBDA_KEYWORD_MISSING = error(
    "CS1676", "parameter {number} must be declared with '{keyword}'", "Write '{keyword}' before it."
)
LAMBDA_PARAMETER_TYPE = error("CS1678", "parameter {number} must be a '{type}'", "Change its type.")
NO_CONSTRUCTOR_TAKES = error(
    "CS1729",
    "no constructor of '{method}' takes {count} argument(s)",
    "Compare the call with the declaration.",
)
NO_SUCH_PARAMETER = error("CS1739", "'{method}' has no parameter '{name}'", "Check the spelling.")
NAMED_TWICE = error("CS1740", "the argument '{name}' is named twice", "Remove one of the two.")
INITIALIZED_TWICE = error("CS1912", "'{name}' is initialized twice", "Remove one of the two.")
ARGUMENT_GIVEN_TWICE = error(
    "CS1744",
    "the parameter '{name}' of '{method}' already has an argument",
    "Remove one of the two.",
)
NOT_A_COLLECTION = error(
    "CS1922",
    "'{type}' is not a collection, so it takes no elements",
    "Write 'Name = value' for each member.",
)
WRONG_RECEIVER = error(
    "CS1929",
    "the extension method '{name}' does not apply to this type",
    "Convert the value before the dot.",
)
RANGE_VARIABLE_REPEATED = error(
    "CS1930", "this query already has a range variable '{name}'", "Rename one of them."
)
ASYNC_LAMBDA_RESULT = error(
    "CS4010", "an async lambda cannot be a '{type}'", "Use a delegate that returns a task."
)
ARGUMENT_MISSING = error("CS7036", "'{method}' needs an argument for '{name}'", "Add it.")
LAMBDA_RETURNS_VALUE = error(
    "CS8030", "this lambda's delegate returns nothing", "Remove the value, or use a 'Func'."
)
HAS_NO_NAME = error(
    "CS8081", "this expression has no name", "Give 'nameof' a variable, a member or a type."
)
WITH_NEEDS_RECORD = error(
    "CS8858", "'with' needs a record or a struct, and '{type}' is neither", "Make it a record."
)
REQUIRED_MEMBER_NOT_SET = error(
    "CS9035", "the required member '{name}' is not set", "Set it in an object initializer."
)
