"""What unsharp says about valid C# that it cannot translate faithfully."""

from unsharp.diagnostics import projects
from unsharp.diagnostics.report import Code

NOT_TRANSLATED = Code("US101", "warning", "{what} is not translated", "Write this part by hand.")
UNKNOWN_MEMBER = Code(
    "US102",
    "warning",
    "the library member '{name}' has no translation, and is carried over by name",
    "Replace it with its Python counterpart.",
)
UNDECLARED_NAME = Code(
    "US103",
    "warning",
    "'{name}' is not declared in the input, and is carried over by name",
    "Convert the file that declares it too, or define it in Python.",
)
UNKNOWN_TYPE_DECIDES = Code(
    "US104",
    "warning",
    "the meaning of {what} depends on a type that is not known; {assumed}",
    "Declare the operands, or check the Python.",
)
MAY_DIFFER = Code("US105", "warning", "{what} may behave differently in Python: {why}")
KEPT_AS_COMMENT = Code("US106", "warning", "{what} has errors, and is kept as a comment")
GUESSED_ENCODING = Code(
    "US110",
    "warning",
    "the encoding is a guess: read {files}",
    "If that is wrong, name the right one with --encoding.",
)
INTERNAL_FAULT = Code(
    "US900",
    "warning",
    "a fault in unsharp left {what} untranslated ({fault})",
    "Please report this, with the C# that caused it.",
)
INTERNAL_FAILURE = Code(
    "US901",
    "error",
    "a fault in unsharp stopped the conversion ({fault})",
    "Please report this, with the C# that caused it.",
)
TOO_DEEP_FOR_PYTHON = Code(
    "US202",
    "error",
    "{what} is nested deeper than Python accepts",
    "Move the inner part into a method of its own.",
)
ASSUMED = Code("US001", "note", "assumed that {assumptions}; without --relaxed, nothing is assumed")
GUARD = Code("US002", "note", "{name}: {why}")
CHOICE = Code("US003", "note", "{name}, throughout: {why}")

# For the summary at the end of a run.
WARNING_KINDS = {
    NOT_TRANSLATED.id: "not translated",
    UNKNOWN_MEMBER.id: "library members without a translation",
    UNDECLARED_NAME.id: "names that the input does not declare",
    UNKNOWN_TYPE_DECIDES.id: "meanings that depend on an unknown type",
    MAY_DIFFER.id: "may behave differently",
    KEPT_AS_COMMENT.id: "kept as a comment",
    GUESSED_ENCODING.id: "guessed encodings",
    INTERNAL_FAULT.id: "faults in unsharp",
    projects.NOT_EVALUATED.id: "parts of projects that only a build knows",
    projects.FILE_MISSING.id: "missing files",
    projects.PROJECT_LEFT_OUT.id: "projects that are left out",
}


def describe_fault(fault: Exception) -> str:
    """One line that lets a maintainer find it: the exception, and where it was raised."""
    trace = fault.__traceback__
    while trace and trace.tb_next:
        trace = trace.tb_next
    place = f" in {trace.tb_frame.f_globals['__name__']}, line {trace.tb_lineno}" if trace else ""
    return f"{type(fault).__name__}{place}: {' '.join(str(fault).split())[:120]}"
