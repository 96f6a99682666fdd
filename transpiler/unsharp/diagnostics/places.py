"""The C# errors in assigning to something, or in passing it by reference."""

from unsharp.diagnostics.report import error

NOT_ASSIGNABLE = error(
    "CS0131",
    "'{name}' is not a variable, a property or an indexer",
    "Assign to a variable that is not 'const'.",
)
READ_ONLY_FIELD = error(
    "CS0191", "the field '{name}' is read-only", "Assign it in a constructor, or remove 'readonly'."
)
READ_ONLY_BY_REFERENCE = error(
    "CS0192",
    "the read-only field '{name}' cannot be passed by reference",
    "Pass a copy, or remove 'readonly'.",
)
STATIC_READ_ONLY_FIELD = error(
    "CS0198",
    "the static field '{name}' is read-only",
    "Assign it in the static constructor, or remove 'readonly'.",
)
STATIC_READ_ONLY_BY_REFERENCE = error(
    "CS0199",
    "the static read-only field '{name}' cannot be passed by reference",
    "Pass a copy, or remove 'readonly'.",
)
NO_SETTER = error(
    "CS0200", "'{name}' can only be read", "Give it a 'set' accessor, or make a new value."
)
PROPERTY_BY_REFERENCE = error(
    "CS0206",
    "'{name}' is a property or an indexer, and has no address",
    "Pass a local, and assign it back.",
)
SETTER_INACCESSIBLE = error(
    "CS0272", "the 'set' of '{name}' is not accessible here", "Remove its access modifier."
)
NOT_INCREMENTABLE = error(
    "CS1059",
    "'{name}' is not a variable, a property or an indexer",
    "Apply '++' and '--' to a variable that is not 'const'.",
)
NOT_REFERABLE = error(
    "CS1510",
    "'{name}' is not a variable, so it cannot be passed by reference",
    "Put it in a local first.",
)
THIS_IS_READ_ONLY = error("CS1604", "'this' cannot be assigned in a class", "Assign its fields.")
RESULT_IS_A_COPY = error(
    "CS1612",
    "'{name}' is part of a copy of a struct, so a change would be lost",
    "Change a local copy, and assign it back.",
)
MEMBER_OF_READ_ONLY_FIELD = error(
    "CS1648", "'{name}' is part of a read-only field", "Remove 'readonly' from the field."
)
MEMBER_OF_STATIC_READ_ONLY = error(
    "CS1650", "'{name}' is part of a static read-only field", "Remove 'readonly' from the field."
)
MEMBER_OF_READ_ONLY_LOCAL = error(
    "CS1654",
    "'{name}' is part of a 'foreach' or 'using' variable",
    "Change a copy, or loop with an index.",
)
READ_ONLY_LOCAL = error(
    "CS1656",
    "'{name}' is a 'foreach' or 'using' variable, which is read-only",
    "Copy it to another local.",
)
METHOD_GROUP_ASSIGNED = error(
    "CS1656", "'{name}' is a method, and cannot be assigned", "Assign to a delegate variable."
)
READ_ONLY_LOCAL_BY_REFERENCE = error(
    "CS1657",
    "the 'foreach' or 'using' variable '{name}' cannot be passed by reference",
    "Copy it to another local.",
)
RANGE_VARIABLE = error("CS1947", "the range variable '{name}' is read-only", "Use a 'let' clause.")
REF_OF_OTHER_TYPE = error(
    "CS8173", "the reference must be to a '{type}'", "Point it at a variable of that type."
)
IN_PARAMETER_BY_REFERENCE = error(
    "CS8329",
    "the read-only reference '{name}' cannot be passed as 'ref' or 'out'",
    "Copy it to a local.",
)
IN_PARAMETER = error(
    "CS8331", "'{name}' is a read-only reference", "Use 'ref', or copy it to a local."
)
MEMBER_OF_IN_PARAMETER = error(
    "CS8332", "'{name}' is part of a read-only reference", "Use 'ref', or copy it to a local."
)
INIT_ONLY = error(
    "CS8852",
    "'{name}' can be set only while its object is made",
    "Use an initializer or 'with', or change 'init' to 'set'.",
)

# When a struct cannot be passed by reference for the first reason, a member of it has the second.
OF_A_MEMBER = {
    NOT_REFERABLE: RESULT_IS_A_COPY,
    PROPERTY_BY_REFERENCE: RESULT_IS_A_COPY,
    READ_ONLY_BY_REFERENCE: MEMBER_OF_READ_ONLY_FIELD,
    STATIC_READ_ONLY_BY_REFERENCE: MEMBER_OF_STATIC_READ_ONLY,
    READ_ONLY_LOCAL_BY_REFERENCE: MEMBER_OF_READ_ONLY_LOCAL,
    IN_PARAMETER_BY_REFERENCE: MEMBER_OF_IN_PARAMETER,
}
