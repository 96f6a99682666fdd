"""Output is written whole or not at all, and nothing else is touched."""

from pathlib import Path

import pytest

from unsharp.cli import outputs
from unsharp.cli.problems import CommandError

HELLO = 'Console.WriteLine("hello");'
HELLO_PYTHON = 'print("hello")\n'


def contents():
    return {str(path): path.is_file() and path.read_text() for path in Path().rglob("*")}


def test_output_goes_to_a_file_or_into_a_folder(unsharp, write):
    write("HelloWorld.cs", HELLO)
    assert unsharp("HelloWorld.cs", "-o", "new/app.py") == (0, "", "")
    assert unsharp("HelloWorld.cs", "-o", "new") == (0, "", "")
    assert {path.name: path.read_text() for path in Path("new").iterdir()} == {
        "app.py": HELLO_PYTHON,
        "hello_world.py": HELLO_PYTHON,
    }


def test_a_failed_conversion_leaves_earlier_output(unsharp, write):
    write("A.cs", "int a = ;")
    write("a.py", "earlier")
    before = contents()
    assert unsharp("A.cs", "-o", "a.py").code == 1
    assert contents() == before


@pytest.mark.parametrize("output", ["A.txt", "./sub/../A.txt", "link.py", "Other.cs"])
def test_csharp_is_never_overwritten(unsharp, write, output):
    write("A.txt", HELLO)
    write("sub/keep", "")
    Path("link.py").symlink_to("A.txt")
    before = contents()
    assert unsharp("A.txt", "-o", output).code == 2
    assert contents() == before


def test_a_link_cannot_send_a_file_outside_the_package(unsharp, write):
    write("src/Program.cs", HELLO)
    write("out/mine.py", "mine")
    Path("out/__init__.py").symlink_to("../elsewhere.py")
    assert unsharp("src", "-o", "out").code == 2
    assert not Path("elsewhere.py").exists()


def test_other_files_in_the_package_stay(unsharp, write):
    write("src/Program.cs", HELLO)
    mine = write("out/mine.py", "mine")
    assert unsharp("src", "-o", "out").code == 0
    assert mine.read_text() == "mine"


def test_a_file_keeps_its_permissions(write):
    script = write("a.py", "old")
    script.chmod(0o750)
    outputs.write_all({script: b"new"})
    assert (contents(), script.stat().st_mode & 0o777) == ({"a.py": "new"}, 0o750)


def test_a_file_that_cannot_be_written_undoes_the_others(write):
    write("out/a.py", "old")
    write("out/blocked", "a file, not a folder")
    before = contents()
    with pytest.raises(CommandError, match="blocked"):
        outputs.write_all({Path(f"out/{n}.py"): b"new" for n in ("a", "new/b", "blocked/c")})
    assert contents() == before


def test_an_interruption_while_files_are_moved_undoes_all(write, monkeypatch):
    targets = {write(f"{name}.py", "old"): b"new" for name in "ab"}
    before, replace = contents(), Path.replace

    def interrupted(path, target):
        if target.name == "b.py" and path.suffix != ".old":
            raise KeyboardInterrupt
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        outputs.write_all(targets)
    assert contents() == before


def test_check_compares_and_writes_nothing(unsharp, write):
    write("A.cs", HELLO)
    assert unsharp("A.cs", "-o", "a.py", "--check") == (1, "a.py does not exist\n", "")
    stale = write("a.py", 'print("bye")\n')
    ran = unsharp("A.cs", "-o", "a.py", "--check")
    assert ran.code == 1 and '-print("bye")\n+print("hello")\n' in ran.out
    assert stale.read_text() == 'print("bye")\n'
    write("a.py", HELLO_PYTHON.replace("\n", "\r\n"))
    assert unsharp("A.cs", "-o", "a.py", "--check") == (0, "", "")
