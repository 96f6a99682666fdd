"""What is wrong with the text of a file. The CS codes are the C# compiler's."""

from unsharp.diagnostics.report import Code

# Characters and literals

UNEXPECTED_CHARACTER = Code("CS1056", "error", "unexpected character {character}")
TYPOGRAPHIC_MARK = Code(
    "CS1056",
    "error",
    "the typographic {kind} {character} is not C#",
    "Replace it with a plain {kind}: {plain}",
)
UNCLOSED_COMMENT = Code("CS1035", "error", "this comment is never closed", "End it with */.")
NEWLINE_IN_CONSTANT = Code(
    "CS1010", "error", "the line ends inside this literal", "Add the closing quote."
)
UNCLOSED_STRING = Code("CS1039", "error", "this string is never closed", "Add the closing quote.")
UNCLOSED_RAW_STRING = Code("CS8997", "error", "this raw string is never closed")
TOO_MANY_QUOTES = Code("CS8998", "error", "this raw string ends with more quotes than it starts")
RAW_INDENTATION = Code(
    "CS8999", "error", "a line of this raw string is indented less than its closing quotes"
)
RAW_DELIMITER = Code("CS9000", "error", "the closing quotes need a line of their own")
UNCLOSED_HOLE = Code("CS8076", "error", "this '{{' has no closing '}}'", "Write {{{{ for a brace.")
STRAY_BRACE = Code("CS8086", "error", "this '}}' closes nothing", "Write }}}} for a brace.")
BAD_ESCAPE = Code(
    "CS1009",
    "error",
    "unknown escape sequence",
    'Double the backslash, or use a verbatim string: @"...".',
)
EMPTY_CHARACTER = Code("CS1011", "error", "a character literal cannot be empty")
LONG_CHARACTER = Code(
    "CS1012", "error", "a character literal holds one character", "Use double quotes for a string."
)
BAD_NUMBER = Code("CS1013", "error", "invalid number")
INTEGER_TOO_LARGE = Code("CS1021", "error", "this integer is too large for any integer type")
REAL_TOO_LARGE = Code("CS0594", "error", "this number is outside the range of '{type}'")

# Directives

UNKNOWN_DIRECTIVE = Code(
    "CS1024", "error", "'#{name}' is not a preprocessor directive", "A comment starts with //."
)
UNEXPECTED_DIRECTIVE = Code("CS1028", "error", "'#{name}' does not belong here")
ENDIF_EXPECTED = Code("CS1027", "error", "'#endif' expected")
ENDREGION_EXPECTED = Code("CS1038", "error", "'#endregion' expected")
BAD_CONDITION = Code("CS1517", "error", "invalid preprocessor expression")
LATE_DEFINE = Code("CS1032", "error", "'#{name}' must come before the first token of the file")
DIRECTIVE_NOT_FIRST = Code("CS1040", "error", "a preprocessor directive must start its line")
ERROR_DIRECTIVE = Code("CS1029", "error", "#error: '{text}'")

# Grammar

IDENTIFIER_EXPECTED = Code("CS1001", "error", "expected a name, found {found}")
KEYWORD_AS_NAME = Code(
    "CS1041", "error", "expected a name, found the keyword '{word}'", "Write @{word}, or rename it."
)
SEMICOLON_EXPECTED = Code("CS1002", "error", "expected ';'", "End the statement with a semicolon.")
TOKEN_EXPECTED = Code("CS1003", "error", "expected '{expected}', found {found}")
PARENTHESIS_EXPECTED = Code("CS1026", "error", "expected ')', found {found}")
CLOSING_BRACE_EXPECTED = Code("CS1513", "error", "expected '}}', found {found}")
OPENING_BRACE_EXPECTED = Code("CS1514", "error", "expected '{{', found {found}")
IN_EXPECTED = Code("CS1515", "error", "expected 'in', found {found}")
TYPE_EXPECTED = Code("CS1031", "error", "expected a type, found {found}")
INVALID_TERM = Code("CS1525", "error", "expected an expression, found {found}")
EXPRESSION_EXPECTED = Code("CS1733", "error", "expected an expression, found {found}")
ARGUMENT_MISSING = Code("CS0839", "error", "expected an argument, found {found}")
PATTERN_EXPECTED = Code("CS8504", "error", "expected a pattern, found {found}")
INVALID_MEMBER = Code("CS1519", "error", "expected a member declaration, found {found}")
END_OF_FILE_EXPECTED = Code(
    "CS1022", "error", "expected a declaration or the end of the file, found {found}"
)
ACCESSOR_EXPECTED = Code("CS1014", "error", "expected 'get' or 'set', found {found}")
HANDLER_EXPECTED = Code("CS1524", "error", "expected 'catch' or 'finally', found {found}")
CREATION_INCOMPLETE = Code(
    "CS1526", "error", "expected '(', '[' or '{{' after the type of a 'new', found {found}"
)
QUERY_END_EXPECTED = Code("CS0742", "error", "expected 'select' or 'group', found {found}")
OPERATOR_EXPECTED = Code("CS1037", "error", "expected an overloadable operator, found {found}")
STRAY_ELSE = Code(
    "CS8641", "error", "this 'else' has no 'if'", "Look for a stray ';' or missing braces above."
)
CONDITIONAL_IN_HOLE = Code(
    "CS8361",
    "error",
    "a ':' starts the format of an interpolation",
    "Put the conditional expression in parentheses.",
)
BODY_EXPECTED = Code("CS8180", "error", "expected ';', '{{' or '=>', found {found}")
LOOP_VARIABLE = Code("CS0230", "error", "'foreach' needs both a type and a name", "Write 'var x'.")
SWITCH_PARENTHESES = Code("CS8515", "error", "the value of a 'switch' needs parentheses")
BRACKETS_AFTER_NAME = Code(
    "CS0650", "error", "an array's brackets go after its type, not its name", "Write 'int[] a'."
)
SIZE_IN_TYPE = Code(
    "CS0270", "error", "an array's size is not part of its type", "Write 'int[] a = new int[3]'."
)
ARRAY_SIZE_EXPECTED = Code("CS1586", "error", "a new array needs a size or an initializer")

# What the grammar lets through, so that it can be named

EMBEDDED_DECLARATION = Code(
    "CS1023", "error", "a declaration or a label cannot be the whole body", "Put it in braces."
)
DUPLICATE_MODIFIER = Code("CS1004", "error", "the modifier '{modifier}' is repeated")
RETURN_TYPE_EXPECTED = Code(
    "CS1520", "error", "the method '{name}' has no return type", "Write 'void' if it has no result."
)
CONSTANT_WITHOUT_VALUE = Code("CS0145", "error", "the constant '{name}' needs a value")
LATE_USING = Code("CS1529", "error", "a 'using' must come before the declarations of its namespace")
MEMBER_IN_NAMESPACE = Code(
    "CS0116", "error", "a namespace can hold only types and namespaces", "Move this into a class."
)

# Limits

LIMIT_EXCEEDED = Code("US201", "error", "{what} is over the limit of {limit:,}", "{advice}")
