"""Output is written whole or not at all, and nothing else is touched."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.shell.conftest import TIME_LIMIT, posix_only
from unsharp.cli import outputs
from unsharp.cli.problems import CommandError

HELLO = 'Console.WriteLine("hello");'
HELLO_PYTHON = 'print("hello")\n'


def contents():
    return {path.as_posix(): path.is_file() and path.read_text() for path in Path().rglob("*")}


def modules(folder):
    return sorted(path.relative_to(folder).as_posix() for path in Path(folder).rglob("*.py"))


def write_package(*names, force=True):
    outputs.write(outputs.Output(Path("out"), dict.fromkeys(names, b"new"), "package"), force)


def test_output_goes_to_a_file_or_into_a_folder(unsharp, write):
    write("HelloWorld.cs", HELLO)
    assert unsharp("HelloWorld.cs", "-o", "new/app.py") == (0, "", "")
    assert unsharp("HelloWorld.cs", "-o", "new") == (0, "", "")
    assert {path.name: path.read_text() for path in Path("new").glob("*.py")} == {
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
@posix_only
def test_csharp_is_never_overwritten(unsharp, write, output):
    write("A.txt", HELLO)
    write("sub/keep", "")
    Path("link.py").symlink_to("A.txt")
    before = contents()
    assert unsharp("A.txt", "-o", output).code == 2
    assert contents() == before


@posix_only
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


@posix_only
def test_a_file_keeps_its_permissions(write):
    script = write("out/a.py", "old")
    script.chmod(0o750)
    write_package("a.py")
    assert (script.read_text(), script.stat().st_mode & 0o777) == ("new", 0o750)


def test_a_file_that_cannot_be_written_undoes_the_others(write):
    write("out/a.py", "old")
    write("out/blocked", "a file, not a folder")
    before = contents()
    with pytest.raises(CommandError, match="blocked"):
        write_package("a.py", "new/b.py", "blocked/c.py")
    assert contents() == before


def test_a_package_that_somebody_wrote_is_not_touched(unsharp, write):
    write("Shop/Program.cs", HELLO)
    mine = write("mine/__init__.py", "VERSION = 3")
    before = contents()
    ran = unsharp("Shop", "-o", "mine")
    assert ran.code == 2 and f"{mine} is not unsharp's" in ran.err and "--force" in ran.err
    assert contents() == before
    assert unsharp("Shop", "-o", "mine", "--force").code == 0
    assert "VERSION" not in mine.read_text()


def test_our_output_is_replaced_until_somebody_changes_it(unsharp, write):
    write("A.cs", 'Console.WriteLine("first");')
    assert unsharp("A.cs", "-o", "a.py").code == 0
    write("a.py", 'print("first")\r\n')
    write("A.cs", HELLO)
    assert unsharp("A.cs", "-o", "a.py").code == 0
    assert Path("a.py").read_bytes() == HELLO_PYTHON.encode()
    write("a.py", f"{HELLO_PYTHON}by_hand()\n")
    before = contents()
    ran = unsharp("A.cs", "-o", "a.py")
    assert ran.code == 2 and "a.py has changed since" in ran.err
    assert contents() == before


def test_an_identical_file_becomes_ours(unsharp, write):
    write("A.cs", HELLO)
    write("a.py", HELLO_PYTHON)
    assert unsharp("A.cs", "-o", "a.py").code == 0
    write("A.cs", 'Console.WriteLine("next");')
    assert unsharp("A.cs", "-o", "a.py").code == 0


def test_a_damaged_record_vouches_for_nothing(unsharp, write):
    write("A.cs", HELLO)
    write("a.py", "mine")
    write(".unsharp/a.py.json", "<<<<<<< HEAD")
    assert "a.py is not unsharp's" in unsharp("A.cs", "-o", "a.py").err


def move_utils_into_one_file(unsharp, write):
    write("src/Program.cs", "Console.WriteLine(Tools.Name());")
    tools = write("src/Utils/Tools.cs", 'class Tools { public static string Name() => "t"; }')
    assert unsharp("src", "-o", "out").code == 0
    tools.rename("src/Utils.cs")


def test_stale_modules_go(unsharp, python, write):
    move_utils_into_one_file(unsharp, write)
    write("out/utils/__pycache__/tools.cpython-311.pyc", "")
    checked = unsharp("src", "-o", "out", "--check")
    assert checked.code == 1 and f"{Path('out/utils/tools.py')} is stale" in checked.out
    assert unsharp("src", "-o", "out").code == 0
    assert not Path("out/utils").exists()
    assert unsharp("src", "-o", "out", "--check").code == 0
    assert python("-m", "out") == (0, "t\n", "")


def test_a_stale_module_that_was_changed_stays(unsharp, write):
    move_utils_into_one_file(unsharp, write)
    changed = write("out/utils/tools.py", "by_hand()")
    assert f"{changed} has changed" in unsharp("src", "-o", "out").err
    assert changed.exists()


def test_a_package_of_somebody_else_must_not_hide_a_module(unsharp, write):
    write("src/Program.cs", HELLO)
    hiding = write("out/program/__init__.py", "mine")
    assert f"{hiding} is not unsharp's" in unsharp("src", "-o", "out").err


def test_a_read_only_file_is_named(unsharp, write):
    write("A.cs", HELLO)
    write("a.py", "old").chmod(0o444)
    ran = unsharp("A.cs", "-o", "a.py", "--force")
    assert ran.code == 2 and "a.py is read-only" in ran.err


@posix_only
def test_a_read_only_folder_is_named(unsharp, write):
    write("A.cs", HELLO)
    Path("out").mkdir(0o555)
    assert "out is read-only" in unsharp("A.cs", "-o", "out").err


@posix_only
def test_a_log_behind_standard_output_keeps_its_lines(write):
    write("A.cs", HELLO)
    with write("log", "earlier\n").open("ab") as log:
        command = [sys.executable, "-m", "unsharp", "A.cs", "-o", "/dev/stdout"]
        subprocess.run(command, stdout=log, check=True, timeout=TIME_LIMIT)
    assert contents() == {"A.cs": HELLO, "log": f"earlier\n{HELLO_PYTHON}"}


def test_the_null_device_takes_the_output(unsharp, write):
    write("A.cs", HELLO)
    assert unsharp("A.cs", "-o", os.devnull) == (0, "", "")
    assert list(contents()) == ["A.cs"]


SIGNALLED_AT_B = """
import os, pathlib, signal, sys
from unsharp.cli import outputs

# A job in the background inherits an ignored SIGINT.
signal.signal(signal.SIGINT, signal.default_int_handler)

def replace(draft, target):
    if target.endswith("b.py"):
        os.kill(os.getpid(), int(sys.argv[1]))
    os.replace(draft, target)

pathlib.Path.replace = replace
files = dict.fromkeys(["a.py", "b.py", "c.py"], b"second")
outputs.write(outputs.Output(pathlib.Path("out"), files, "package"))
"""


@posix_only
@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT"])
def test_a_request_to_stop_waits_for_the_last_file(python, name):
    write_package("a.py", "b.py")
    number = signal.Signals[name].value
    assert python("-c", SIGNALLED_AT_B, str(number)).code == -number
    assert [path.read_text() for path in Path("out").glob("*.py")] == ["second"] * 3
    assert sorted(os.listdir("out/.unsharp")) == ["lock", "package.json"]


@posix_only
def test_the_run_after_a_kill_cleans_up(python):
    write_package("a.py", "b.py")
    assert python("-c", SIGNALLED_AT_B, "9").code == -9
    assert [Path(f"out/{name}.py").read_text() for name in "ab"] == ["second", "new"]
    write_package("b.py", force=False)
    assert modules("out") == ["b.py"]
    assert sorted(os.listdir("out/.unsharp")) == ["lock", "package.json"]


WORKERS = """
import os, time
from unsharp.cli import progress

def work(item):
    print(flush=True)
    time.sleep(1000)

os.sched_getaffinity = lambda _: {0, 1}
list(progress._map_on_all_cores(work, [1, 2]))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has workers")
def test_workers_end_with_their_parent():
    with subprocess.Popen([sys.executable, "-c", WORKERS], stdout=subprocess.PIPE) as parent:
        assert [parent.stdout.readline() for _ in range(2)] == [b"\n", b"\n"]
        parent.terminate()
        # The pipe ends only when no worker holds it.
        assert parent.communicate(timeout=TIME_LIMIT)[0] == b""


def test_check_compares_and_writes_nothing(unsharp, write):
    write("A.cs", HELLO)
    assert unsharp("A.cs", "-o", "a.py", "--check") == (1, "a.py does not exist\n", "")
    stale = write("a.py", 'print("bye")\n')
    ran = unsharp("A.cs", "-o", "a.py", "--check")
    assert ran.code == 1 and '-print("bye")\n+print("hello")\n' in ran.out
    assert stale.read_text() == 'print("bye")\n'
    write("a.py", HELLO_PYTHON.replace("\n", "\r\n"))
    assert unsharp("A.cs", "-o", "a.py", "--check") == (0, "", "")
