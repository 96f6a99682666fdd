"""Write transpiler/unsharp/dotnet/declarations/ from the SDK's reference assemblies.

It needs `dotnet` on PATH. With --check it writes nothing, and fails if the files are out of date.
"""

import argparse
import shutil
import tempfile
from pathlib import Path

from unsharp.cli.dotnet import find_sdk
from unsharp.cli.processes import Trial
from unsharp.dotnet import FOLDER, FRAMEWORK

WRITER = Path(__file__).with_name("Declarations.cs")


def generate(scratch: Path) -> Path:
    sdk = find_sdk()
    if sdk is None or sdk.references.name != FRAMEWORK:
        raise SystemExit(f"the newest SDK of the `dotnet` on PATH must be that of {FRAMEWORK}")
    roslyn = [sdk.compiler.with_name(f"Microsoft.CodeAnalysis{n}.dll") for n in ("", ".CSharp")]
    references = shutil.copytree(sdk.references, scratch / FRAMEWORK)
    for library in roslyn:
        shutil.copy(library, references)
        shutil.copy(library, scratch)
    sources = {WRITER.name: WRITER.read_text("utf-8")}
    writer = sdk._replace(references=references).compile(sources, scratch)
    output = scratch / "declarations"
    output.mkdir()
    outcome = sdk.run(writer, Trial([str(sdk.references), str(output)], time_limit=600))
    if outcome.exit_code != 0:
        raise SystemExit(f"{WRITER.name} failed:\n{outcome.stderr}")
    return output


def contents(folder: Path) -> set[tuple[str, str]]:
    return {(path.name, path.read_text("utf-8")) for path in folder.iterdir()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    is_check = parser.parse_args().check
    with tempfile.TemporaryDirectory() as scratch:
        output = generate(Path(scratch))
        if not is_check:
            shutil.rmtree(FOLDER, ignore_errors=True)
            shutil.copytree(output, FOLDER)
        elif stale := sorted({name for name, _ in contents(output) ^ contents(FOLDER)}):
            raise SystemExit(f"run scripts/generate_declarations.py: {', '.join(stale)} changed")


if __name__ == "__main__":
    main()
