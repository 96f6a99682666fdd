"""Regenerate transpiler/unsharp/syntax/generated/ from grammar/CSharp.g4.

    python scripts/generate_parser.py            needs ANTLR: `antlr4` on PATH, or $ANTLR
    python scripts/generate_parser.py --check    exit 1 if the committed files are not current

Without ANTLR, --check compares the digests that the last generation recorded.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from parser_tables import tables
from parser_trimming import trimmed

ROOT = Path(__file__).resolve().parent.parent
GRAMMAR = ROOT / "grammar" / "CSharp.g4"
GENERATED = ROOT / "transpiler" / "unsharp" / "syntax" / "generated"
DIGEST = GENERATED / "digest.txt"
ANTLR_VERSION = "4.13.2"
# ANTLR cannot know that a predicate keeps `recursivePattern` from being empty.
HARMLESS = "warning(154)"
PACKAGE_HEADER = (
    '"""Written by scripts/generate_parser.py from grammar/CSharp.g4. Do not edit."""\n'
)


def antlr_command() -> list[str] | None:
    if command := os.environ.get("ANTLR"):
        return shlex.split(command)
    return ["antlr4"] if shutil.which("antlr4") else None


def run_antlr(command: list[str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        options = ["-Dlanguage=Python3", "-no-listener", "-o", folder]
        done = subprocess.run(
            [*command, *options, GRAMMAR.name], cwd=GRAMMAR.parent, capture_output=True, text=True
        )
        messages = [line for line in done.stderr.splitlines() if not line.startswith(HARMLESS)]
        if done.returncode or messages:
            sys.exit("\n".join(messages) or "ANTLR failed")
        source = (Path(folder) / "CSharpParser.py").read_text(encoding="utf-8")
    if f"by ANTLR {ANTLR_VERSION}" not in source:
        sys.exit(f"ANTLR {ANTLR_VERSION} is needed, to match the runtime")
    return source


def generate(command: list[str]) -> dict[str, str]:
    source = run_antlr(command)
    bodies = {"__init__.py": "", "parser.py": trimmed(source), "tables.py": tables(source)}
    return {name: PACKAGE_HEADER + body for name, body in bodies.items()}


def committed() -> dict[str, str]:
    return {path.name: path.read_text(encoding="utf-8") for path in GENERATED.glob("*.py")}


def digest(files: dict[str, str]) -> str:
    texts = {GRAMMAR.name: GRAMMAR.read_text(encoding="utf-8"), **files}
    return "".join(
        f"{hashlib.sha256(text.encode()).hexdigest()}  {name}\n"
        for name, text in sorted(texts.items())
    )


def main() -> None:
    arguments = argparse.ArgumentParser(description="Regenerate the parser from the grammar.")
    arguments.add_argument("--check", action="store_true", help="write nothing; fail if stale")
    check = arguments.parse_args().check
    command = antlr_command()
    if check:
        files = committed()
        if DIGEST.read_text() != digest(files) or (command and generate(command) != files):
            sys.exit("The parser is not current: run python scripts/generate_parser.py")
        print("The parser is current" + ("." if command else ", by its digests (no ANTLR found)."))
        return
    if not command:
        sys.exit(f"Install ANTLR {ANTLR_VERSION} as `antlr4`, or set ANTLR to its command.")
    files = generate(command)
    for name, text in {**files, DIGEST.name: digest(files)}.items():
        (GENERATED / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
