"""The C# errors in statements that need no flow analysis."""

from unsharp.diagnostics.report import error

RETURN_NEEDS_VALUE = error("CS0126", "this 'return' needs a '{type}'", "Add the value.")
RETURN_IN_VOID = error(
    "CS0127", "'{name}' returns nothing", "Remove the value, or give the method a return type."
)
DUPLICATE_LOCAL = error(
    "CS0128", "'{name}' is already declared in this block", "Rename it, or assign to the first."
)
CONSTANT_NOT_CONSTANT = error(
    "CS0133", "the value of the constant '{name}' is not constant", "Remove 'const'."
)
CONSTANT_REFERENCE = error(
    "CS0134",
    "the constant '{name}' has the type '{type}', so it can only be null",
    "Remove 'const'.",
)
SHADOWED_LOCAL = error("CS0136", "an enclosing scope also declares '{name}'", "Rename one of them.")
NO_ENCLOSING_LOOP = error(
    "CS0139", "there is no loop here to leave or to continue", "Use 'return', or remove it."
)
DUPLICATE_LABEL = error("CS0140", "this block already has a label '{name}'", "Rename one of them.")
DUPLICATE_CASE = error(
    "CS0152", "this switch already has '{label}'", "Remove one, or join the two sections."
)
GOTO_CASE_OUTSIDE_SWITCH = error(
    "CS0153", "'goto case' and 'goto default' need a switch around them", "Use a label."
)
NOT_AN_EXCEPTION = error("CS0155", "'{type}' is not an exception", "Derive it from 'Exception'.")
RETHROW_OUTSIDE_CATCH = error(
    "CS0156", "a bare 'throw' needs a 'catch' around it", "Give it an exception."
)
LEAVES_FINALLY = error(
    "CS0157", "a jump cannot leave a 'finally' block", "Move it after the 'try' statement."
)
SHADOWED_LABEL = error(
    "CS0158", "an enclosing block also has a label '{name}'", "Rename one of them."
)
NO_SUCH_LABEL = error(
    "CS0159", "no label '{name}' is in scope", "A 'goto' can leave a block, but cannot enter one."
)
ALREADY_CAUGHT = error(
    "CS0160", "an earlier clause catches every '{type}'", "Put the more specific clause first."
)
LOCK_ON_VALUE = error(
    "CS0185", "'lock' needs a reference, and '{type}' is a value type", "Lock an 'object' field."
)
NULL_ENUMERATED = error("CS0186", "null has no elements", "Give the loop a collection.")
NOT_A_STATEMENT = error(
    "CS0201", "this expression does nothing as a statement", "Assign its value, or remove it."
)
ENUMERATOR_INCOMPLETE = error(
    "CS0202",
    "the enumerator '{type}' needs a public 'MoveNext' and 'Current'",
    "Add them, or return an 'IEnumerator<T>'.",
)
RESOURCE_WITHOUT_VALUE = error("CS0210", "a 'using' variable needs a value", "Add '= value'.")
STATIC_CLASS_LOCAL = error(
    "CS0723",
    "no variable can have the static type '{type}'",
    "Use its members on the class itself.",
)
RETHROW_IN_FINALLY = error(
    "CS0724",
    "a bare 'throw' cannot stand in a 'finally' inside the 'catch'",
    "Throw the caught variable.",
)
VAR_WITHOUT_TYPE = error("CS0815", "'{text}' gives 'var' no type", "Write the type.")
VAR_WITHOUT_VALUE = error(
    "CS0818", "'var' needs a value to take its type from", "Add '= value', or write the type."
)
VAR_WITH_SEVERAL = error("CS0819", "'var' declares only one variable", "Split the declaration.")
VAR_WITH_BRACES = error("CS0820", "bare braces give 'var' no type", "Put 'new[]' before them.")
CONST_VAR = error("CS0822", "a constant cannot be declared with 'var'", "Write the type.")
CATCH_AFTER_GENERAL = error(
    "CS1017", "an earlier clause catches everything", "Put the bare 'catch' last."
)
NOT_AWAITABLE = error("CS1061", "'{type}' cannot be awaited", "Remove 'await'.")
NOT_ENUMERABLE = error(
    "CS1579", "'{type}' has no 'GetEnumerator'", "Loop over an array or an 'IEnumerable'."
)
YIELD_IN_LAMBDA = error("CS1621", "a lambda cannot yield", "Use a local function.")
RETURN_IN_ITERATOR = error(
    "CS1622", "an iterator cannot 'return'", "Use 'yield return' or 'yield break'."
)
ITERATOR_BY_REFERENCE = error(
    "CS1623", "an iterator cannot have a by-reference parameter", "Pass it by value."
)
NOT_AN_ITERATOR_TYPE = error(
    "CS1624", "'{name}' cannot yield, since it returns '{type}'", "Return an 'IEnumerable<T>'."
)
YIELD_IN_FINALLY = error(
    "CS1625", "a 'finally' block cannot yield", "Move it after the 'try' statement."
)
YIELD_IN_TRY = error(
    "CS1626",
    "a 'try' block that has a 'catch' cannot yield a value",
    "Keep the value in a local, and yield it afterwards.",
)
YIELD_IN_CATCH = error(
    "CS1631",
    "a 'catch' block cannot yield a value",
    "Keep the value in a local, and yield it afterwards.",
)
SEVERAL_ELEMENT_TYPES = error(
    "CS1640", "'{type}' is a sequence of several types", "Cast it to one 'IEnumerable<T>'."
)
NOT_DISPOSABLE = error(
    "CS1674",
    "'using' needs an 'IDisposable', and '{type}' is not one",
    "Implement it, or remove 'using'.",
)
ASYNC_RESULT = error(
    "CS1983", "an async method must return a task or nothing", "Return 'Task' or 'Task<T>'."
)
ASYNC_BY_REFERENCE = error(
    "CS1988", "an async method cannot have a by-reference parameter", "Return the value in a tuple."
)
AWAIT_IN_LOCK = error("CS1996", "'await' cannot stand inside 'lock'", "Move it out of the block.")
RETURN_IN_PLAIN_TASK = error(
    "CS1997", "'{name}' returns a task without a value", "Remove the value, or return 'Task<T>'."
)
AWAIT_OF_VOID = error("CS4008", "this returns nothing to await", "Make it return a 'Task'.")
AWAIT_IN_PLAIN_METHOD = error(
    "CS4032", "'await' needs an async method", "Add 'async', and return 'Task<T>'."
)
AWAIT_IN_VOID_METHOD = error(
    "CS4033", "'await' needs an async method", "Add 'async', and return 'Task'."
)
AWAIT_IN_PLAIN_LAMBDA = error("CS4034", "'await' needs an async lambda", "Add 'async'.")
SWITCH_NEEDS_VALUE = error("CS8119", "a switch needs a value, not '{type}'", "Give it one.")
UNREACHABLE_CASE = error(
    "CS8120", "an earlier case takes every value of this one", "Put the more specific case first."
)
RETURN_BY_REF = error("CS8149", "this method does not return by reference", "Remove 'ref'.")
RETURN_NEEDS_REF = error("CS8150", "this method returns by reference", "Write 'return ref'.")
RETURNS_PARAMETER_BY_REF = error(
    "CS8166",
    "'{name}' ends with this call, so it cannot be returned by reference",
    "Make the parameter 'ref'.",
)
RETURNS_LOCAL_BY_REF = error(
    "CS8168",
    "'{name}' ends with this call, so it cannot be returned by reference",
    "Return it by value.",
)
VALUE_FROM_REFERENCE = error(
    "CS8171", "a plain local cannot be given a reference", "Declare it with 'ref', or remove 'ref'."
)
REFERENCE_FROM_VALUE = error("CS8172", "a ref local must be given a reference", "Write '= ref'.")
REF_LOCAL_WITHOUT_VALUE = error("CS8174", "a ref local needs a value", "Add '= ref variable'.")
NOT_ASYNC_DISPOSABLE = error(
    "CS8410",
    "'await using' needs an 'IAsyncDisposable', and '{type}' is not one",
    "Remove 'await'.",
)
NOT_ASYNC_ENUMERABLE = error("CS8415", "'{type}' is not an async sequence", "Remove 'await'.")
UNREACHABLE_ARM = error(
    "CS8510", "an earlier arm takes every value of this one", "Put the more specific arm first."
)
_USE_BRACES = "Put the declaration and its uses in braces."
USING_IN_SECTION = error(
    "CS8647", "a switch section cannot declare a 'using' variable", _USE_BRACES
)
GOTO_PAST_USING = error("CS8648", "a 'goto' cannot jump past a 'using' declaration", _USE_BRACES)
GOTO_BEFORE_USING = error(
    "CS8649", "a 'goto' cannot jump back over a 'using' declaration", _USE_BRACES
)
LEAVES_LAMBDA = error("CS1632", "a jump cannot leave an anonymous function", "Use 'return'.")
