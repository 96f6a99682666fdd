"""Realistic C# of any size: the sample programs, over and over, each in a namespace of its own."""

import re
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

from benchmarks.shapes import table_of_bytes

SAMPLES = Path(__file__).parent.parent / "golden" / "samples"
ENTRY_POINT = 'System.Console.WriteLine("samples");\n'


def samples() -> list[str]:
    return [path.read_text("utf-8") for path in sorted(SAMPLES.glob("*.cs"))]


def parts() -> Iterator[str]:
    texts = samples()
    # Top-level statements and a file-scoped namespace cannot stand inside a namespace.
    usable = [text for text in texts if " Main(" in text and not re.search("namespace .*;", text)]
    for number, text in enumerate(cycle(usable)):
        yield f"namespace Part{number}\n{{\n{text.replace(' Main(', ' Run(')}}}\n"


def write_file(folder: Path, lines: int) -> Path:
    """One file of at least this many lines."""
    chosen, missing = [ENTRY_POINT], lines
    for part in parts():
        chosen.append(part)
        missing -= part.count("\n")
        if missing <= 0:
            break
    path = folder / f"Lines{lines}.cs"
    path.write_text("".join(chosen), "utf-8")
    return path


def write_project(folder: Path, files: int) -> Path:
    project = folder / "Project"
    project.mkdir()
    (project / "Program.cs").write_text(ENTRY_POINT)
    for number, part in enumerate(islice(parts(), files - 1)):
        (project / f"Part{number}.cs").write_text(part, "utf-8")
    return project


def write_programs(folder: Path, files: int) -> Path:
    programs = folder / "Programs"
    programs.mkdir()
    for number, text in enumerate(islice(cycle(samples()), files)):
        (programs / f"Program{number}.cs").write_text(text, "utf-8")
    return programs


def write_table(folder: Path, characters: int) -> Path:
    path = folder / "Table.cs"
    path.write_text(table_of_bytes(characters // len("0x00, ")))
    return path


def copy_sources(library: Path, folder: Path) -> Path:
    """Its C# files alone, so that unsharp and csc read the same."""
    for source in library.rglob("*.cs"):
        copy = folder / "Library" / source.relative_to(library)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(source.read_bytes())
    return folder / "Library"
