"""Install unsharp as a user would, then convert and run a sample outside the checkout.

python scripts/check_package.py                 from a wheel built here
python scripts/check_package.py --git           from the last commit, by a local git URL
python scripts/check_package.py --python PATH   on another Python
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SAMPLE = ROOT / "transpiler" / "unsharp" / "web" / "examples" / "2_integer_arithmetic.cs"
FIRST_LINE = "-3 remainder -1\n"
DATA_FILES = ("py.typed", "cli/Startup.cs", "web/page.css", "web/page.js", "web/examples")


def run(folder: Path, *command: str | Path) -> str:
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True)
    if done.returncode:
        sys.exit(f"failed: {' '.join(map(str, command))}\n{done.stdout}")
    return done.stdout


def install(folder: Path, python: str, from_git: bool) -> Path:
    """Return the folder of the new environment's programs."""
    run(folder, python, "-m", "venv", "venv")
    programs = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip = [programs / "python", "-m", "pip", "--quiet", "--disable-pip-version-check"]
    if from_git:
        run(folder, *pip, "install", f"git+{ROOT.as_uri()}")
    else:
        run(folder, *pip, "wheel", "--no-deps", ROOT)
        run(folder, *pip, "install", *folder.glob("unsharp-*.whl"))
    return programs


def check(folder: Path, programs: Path) -> str:
    python, unsharp = programs / "python", programs / "unsharp"
    package = Path(run(folder, python, "-c", "import unsharp; print(*unsharp.__path__)").strip())
    if missing := [name for name in DATA_FILES if not (package / name).exists()]:
        sys.exit(f"not installed: {', '.join(missing)}")
    (folder / "Sample.cs").write_bytes(SAMPLE.read_bytes())
    run(folder, unsharp, "Sample.cs", "-o", "plain.py")
    run(folder, python, "-m", "unsharp", "Sample.cs", "--standalone", "-o", "alone.py")
    for command in (
        [unsharp, "run", "Sample.cs"],
        [python, "plain.py"],
        [python, "-S", "alone.py"],
    ):
        if not (output := run(folder, *command)).startswith(FIRST_LINE):
            sys.exit(f"{command[-1]} printed:\n{output}")
    return " on ".join(run(folder, program, "--version").strip() for program in (unsharp, python))


def main() -> None:
    parser = argparse.ArgumentParser(description="Install unsharp afresh, and try it.")
    parser.add_argument("--git", action="store_true", help="install from a local git URL")
    parser.add_argument("--python", default=sys.executable, help="the Python to install into")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print(check(folder, install(folder, options.python, options.git)), "converts and runs.")


if __name__ == "__main__":
    main()
