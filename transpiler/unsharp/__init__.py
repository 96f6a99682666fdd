"""C# in, idiomatic Python out.

The functions here print nothing, touch no file, and may be called from several threads.
"""

from collections.abc import Iterable, Mapping

from unsharp.diagnostics import ConversionError, Diagnostic
from unsharp.options import Options
from unsharp.result import Result, SourceLine

__all__ = ["ConversionError", "Diagnostic", "Result", "SourceLine", "convert", "convert_files"]
__version__ = "0.1.0"


def convert(
    source: str,
    exact: bool = True,
    *,
    standalone: bool = False,
    keep_names: bool = False,
    keep_going: bool = False,
    strict: bool = False,
    defines: Iterable[str] = (),
) -> str:
    """The Python for one C# file or snippet. Raises `ConversionError` if it is refused."""
    result = convert_files(
        {"Program.cs": source},
        exact,
        standalone=standalone,
        keep_names=keep_names,
        keep_going=keep_going,
        strict=strict,
        defines=defines,
    )
    [python] = result.files.values()
    return python


def convert_files(
    sources: Mapping[str, str],
    exact: bool = True,
    *,
    standalone: bool = False,
    keep_names: bool = False,
    keep_going: bool = False,
    strict: bool = False,
    defines: Iterable[str] = (),
    package: bool = False,
) -> Result:
    """Convert C# text by its relative path. Raises `ConversionError` if it is refused.

    Several files become a package, and so does a single one with `package`.
    """
    from unsharp.pipeline import run  # Loads the whole compiler, which `--help` must not.

    for path, text in sources.items():
        if not isinstance(path, str) or not isinstance(text, str):
            raise TypeError(f"the path and the C# must both be str: {path!r}")
    symbols = frozenset([defines] if isinstance(defines, str) else defines)
    return run(
        sources, Options(exact, standalone, keep_names, keep_going, strict, symbols, package)
    )
