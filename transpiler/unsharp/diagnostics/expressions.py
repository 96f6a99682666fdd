"""The C# errors in names, conversions, operators and patterns."""

from unsharp.diagnostics.report import error

NO_BINARY_OPERATOR = error(
    "CS0019",
    "'{operator}' does not apply to '{left}' and '{right}'",
    "Convert one operand to the type of the other.",
)
DIVISION_BY_ZERO = error("CS0020", "this divides by a constant zero", "Change the divisor.")
SIZE_OF_INNER_ARRAY = error(
    "CS0178", "only the outer array takes a size here", "Write '[]', and create each row by itself."
)
NOT_INDEXABLE = error("CS0021", "'{type}' has no indexer", "Index an array, a string or a list.")
WRONG_INDEX_COUNT = error(
    "CS0022", "this array takes {count} index(es)", "Give one index for each dimension."
)
NO_UNARY_OPERATOR = error(
    "CS0023",
    "'{operator}' does not apply to '{type}'",
    "Convert the operand, or use another operator.",
)
THIS_IN_STATIC = error(
    "CS0026", "a static member has no 'this'", "Remove 'static', or pass the object in."
)
THIS_UNAVAILABLE = error(
    "CS0027",
    "'this' cannot be used before the object is made",
    "Move this into the constructor's body.",
)
NO_CONVERSION = error(
    "CS0029",
    "'{source}' does not convert to '{target}'",
    "Change the value, or the type that takes it.",
)
NO_CAST = error(
    "CS0030", "'{source}' cannot be cast to '{target}'", "Use a method such as Parse or ToString."
)
CONSTANT_DOES_NOT_FIT = error(
    "CS0031", "the constant {value} does not fit '{target}'", "Use a wider type."
)
AMBIGUOUS_OPERATOR = error(
    "CS0034",
    "no integer type holds both '{left}' and '{right}', as '{operator}' needs",
    "Cast one operand to the type of the other.",
)
NULL_TO_VALUE_TYPE = error("CS0037", "'{target}' cannot be null", "Use '{target}?'.")
AS_IMPOSSIBLE = error(
    "CS0039", "a '{source}' can never be a '{target}'", "Convert it in another way."
)
EVENT_OUTSIDE_OWNER = error(
    "CS0070",
    "outside '{type}', only '+=' and '-=' apply to the event '{name}'",
    "Add a method to '{type}' that raises it.",
)
AS_VALUE_TYPE = error(
    "CS0077", "'as' needs a type that can be null, and '{type}' cannot", "Use '{type}?', or 'is'."
)
OUT_OF_SCOPE = error(
    "CS0103", "'{name}' is not in scope here", "Declare it before the block that now holds it."
)
CIRCULAR_CONSTANT = error(
    "CS0110",
    "the constant '{name}' depends on itself",
    "Give one constant of the cycle a plain value.",
)
NO_STATIC_MEMBER = error(
    "CS0117", "'{type}' has no member '{name}'", "Check the spelling, or declare it."
)
NAMESPACE_AS_VALUE = error(
    "CS0118", "'{name}' is a namespace, not a value", "Name a member of a type inside it."
)
TYPE_AS_VALUE = error(
    "CS0119", "'{name}' is a type, not a value", "Use 'new', 'typeof' or one of its members."
)
METHOD_AS_VALUE = error(
    "CS0119", "'{name}' is a method, not a value", "Add parentheses to call it."
)
INSTANCE_NEEDED = error(
    "CS0120",
    "'{name}' belongs to an object, and there is none here",
    "Use it on an object, or make it 'static'.",
)
OBJECT_NEEDED = error(
    "CS0120", "'{member}' belongs to an object, not to the type '{name}'", "Use it on an object."
)
INACCESSIBLE = error("CS0122", "'{name}' is not accessible here", "Make it 'public' or 'internal'.")
CONSTANT_EXPECTED = error("CS0150", "a constant is needed here", "Use a literal or a 'const'.")
NO_GETTER = error("CS0154", "'{name}' cannot be read", "Add a 'get' accessor.")
NO_CONDITIONAL_TYPE = error(
    "CS0173", "'{first}' and '{second}' have no common type", "Cast one of them."
)
STATIC_THROUGH_INSTANCE = error(
    "CS0176", "'{name}' is static, so it is not used on an object", "Write '{type}.{name}'."
)
OVERFLOWS = error(
    "CS0220", "this constant expression overflows", "Use a wider type, or 'unchecked'."
)
CONSTANT_CAST_OVERFLOWS = error(
    "CS0221", "the constant {value} does not fit '{target}'", "Use a wider type, or 'unchecked'."
)
INITIALIZER_USES_INSTANCE = error(
    "CS0236",
    "an initializer cannot use the instance member '{name}'",
    "Assign it in a constructor.",
)
NEGATIVE_SIZE = error("CS0248", "an array cannot have a negative size", "Change the size.")
CAST_NEEDED = error(
    "CS0266", "'{source}' does not convert to '{target}' implicitly", "Add the cast '({target})'."
)
GETTER_INACCESSIBLE = error(
    "CS0271", "the 'get' of '{name}' is not accessible here", "Remove its access modifier."
)
NULL_TO_TYPE_PARAMETER = error(
    "CS0403", "'{target}' may be a value type, which cannot be null", "Use 'default'."
)
AS_TYPE_PARAMETER = error(
    "CS0413",
    "'as' needs a type that can be null, and '{type}' may not",
    "Add 'where {type} : class'.",
)
DECIMAL_OVERFLOWS = error("CS0463", "this decimal constant overflows", "Use 'double'.")
BRACES_WITHOUT_ARRAY = error(
    "CS0622", "only an array can be initialized with bare braces", "Put 'new()' before them."
)
MISPLACED_INITIALIZER = error(
    "CS0623", "an initializer cannot stand here", "Put 'new[]' before it."
)
LITERAL_LACKS_SUFFIX = error(
    "CS0664", "this literal is a 'double', not a '{target}'", "Add the suffix '{suffix}'."
)
NO_BEST_ELEMENT_TYPE = error(
    "CS0826", "the elements have no common type", "Write the type: 'new T[]'."
)
USED_BEFORE_DECLARATION = error(
    "CS0841", "'{name}' is used before its declaration", "Move the declaration up."
)
USED_EARLY_HIDING_FIELD = error(
    "CS0844",
    "the local '{name}' hides a member, and is used before its declaration",
    "Rename the local.",
)
NESTED_BRACES_EXPECTED = error(
    "CS0846", "a row of this array is needed here", "Put its elements in braces."
)
WRONG_ELEMENT_COUNT = error(
    "CS0847", "{count} element(s) are needed here", "Make the size and the elements agree."
)
NO_MEMBER = error("CS1061", "'{type}' has no member '{name}'", "Check the spelling, or declare it.")
BASE_IN_STATIC = error(
    "CS1511", "there is no object here for 'base' to mean", "Use it in an instance member."
)
PROTECTED_THROUGH_OTHER_TYPE = error(
    "CS1540",
    "the protected '{name}' can be used here only on a '{type}'",
    "Make it 'internal' or 'public'.",
)
CAPTURED_REF_PARAMETER = error(
    "CS1628",
    "a lambda or a local function cannot use the by-reference parameter '{name}'",
    "Copy it to a local first.",
)
CAPTURED_STRUCT_THIS = error(
    "CS1673",
    "in a struct, a lambda or a local function cannot use 'this'",
    "Copy it to a local first.",
)
NOT_INVOCABLE = error("CS1955", "'{name}' cannot be called", "Remove the parentheses.")
PATTERN_NEVER_MATCHES = error(
    "CS8121", "a '{source}' can never be a '{tested}'", "Remove the pattern, or change its type."
)
NO_DECONSTRUCT = error(
    "CS8129",
    "'{type}' does not come apart into {count} values",
    "Give it a 'Deconstruct' with {count} 'out' parameters.",
)
WRONG_PART_COUNT = error(
    "CS8132",
    "a tuple of {have} does not come apart into {want} values",
    "Use '_' for those that are not needed.",
)
NO_TUPLE_TYPE = error("CS8135", "an element of this tuple has no type", "Cast that element.")
CAPTURED_REF_LOCAL = error(
    "CS8175",
    "a lambda or a local function cannot use the ref local '{name}'",
    "Copy it to a plain local first.",
)
DECLARATION_NOT_ALLOWED = error(
    "CS8185", "a declaration cannot stand here", "Declare the variable in a statement of its own."
)
OPERAND_NEEDS_TYPE = error("CS8310", "'{operator}' does not apply to '{text}'", "Write its type.")
STATIC_FUNCTION_CAPTURES = error(
    "CS8421", "a static local function cannot use '{name}'", "Pass it in, or remove 'static'."
)
STATIC_FUNCTION_USES_THIS = error(
    "CS8422", "a static local function cannot use 'this'", "Pass the object in, or remove 'static'."
)
SUBPATTERN_NEEDS_NAME = error(
    "CS8503", "this pattern needs the name of a member", "Write 'Name: pattern'."
)
NO_BEST_ARM_TYPE = error("CS8506", "the arms have no common type", "Cast one of them.")
NO_DEFAULT_TYPE = error("CS8716", "nothing gives this 'default' a type", "Write 'default(T)'.")
NO_TARGET_TYPE = error("CS8754", "nothing gives '{text}' a type", "Write the type.")
STATIC_LAMBDA_CAPTURES = error(
    "CS8820", "a static lambda cannot use '{name}'", "Pass it in, or remove 'static'."
)
NO_DELEGATE_TYPE = error(
    "CS8917",
    "the delegate type cannot be inferred",
    "Write the types of the parameters, or the delegate type.",
)
MISPLACED_SLICE = error(
    "CS8980", "'..' can stand only directly in a list pattern", "Move it into the brackets."
)
NOT_A_LIST = error(
    "CS8985", "a list pattern does not apply to '{type}'", "Give the type a 'Count' and an indexer."
)
CONSTANT_PATTERN_EXPECTED = error(
    "CS9135", "a constant of the type '{type}' is needed here", "Use a 'const', or a 'when' clause."
)
NOT_A_COLLECTION_TYPE = error(
    "CS9174", "a collection expression cannot make a '{type}'", "Use an array or a list."
)
NO_COLLECTION_TYPE = error(
    "CS9176", "nothing gives this collection a type", "Write the type, as in 'int[] a = [1]'."
)
