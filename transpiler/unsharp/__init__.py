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
    if not isinstance(source, str):
        fix = "decode it" if isinstance(source, bytes | bytearray) else "read the file"
        raise TypeError(f"convert takes C# as a str, not {type(source).__name__}: {fix} first")
    options = Options(exact, standalone, keep_names, keep_going, strict, source_map=False)
    [python] = _run({"Program.cs": source}, options, defines).files.values()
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
    explain: bool = False,
) -> Result:
    """Convert C# text by its relative path. Raises `ConversionError` if it is refused.

    Several files become a package, and so does a single one with `package`. With `explain`, the
    diagnostics have a note for each guard.
    """
    if not isinstance(sources, Mapping):
        wanted = 'a mapping from paths to C#, such as {"Program.cs": text}'
        raise TypeError(f"convert_files takes {wanted}, not {type(sources).__name__}")
    for path, text in sources.items():
        if not isinstance(path, str) or not isinstance(text, str):
            given = f"{type(path).__name__} and {type(text).__name__}"
            raise TypeError(f"the path and the C# must both be str, not {given}: {path!r}")
    options = Options(
        exact, standalone, keep_names, keep_going, strict, package=package, explain=explain
    )
    return _run(sources, options, defines)


def _run(sources: Mapping[str, str], options: Options, defines: Iterable[str]) -> Result:
    from unsharp.pipeline import run  # Loads the whole compiler, which `--help` must not.

    symbols = frozenset([defines] if isinstance(defines, str) else defines)
    return run(sources, options._replace(defines=symbols))
