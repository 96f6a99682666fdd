import gc
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import unsharp
from tests.goldens import GOLDEN, ROOT
from unsharp import pipeline
from unsharp.lowering import context
from unsharp.model import bound
from unsharp.options import Options
from unsharp.runner import Runner

GREETING = 'System.Console.WriteLine("Hello");'
SAMPLES = [path.read_text("utf-8") for path in sorted(GOLDEN.glob("examples/*.cs"))]


def test_convert_gives_python_and_prints_nothing(capsys):
    python = unsharp.convert(GREETING)
    assert capsys.readouterr() == ("", "")
    exec(python, {"__name__": "__main__"})
    assert capsys.readouterr().out == "Hello\n"


def test_invalid_csharp_raises_with_diagnostics():
    with pytest.raises(unsharp.ConversionError) as refusal:
        unsharp.convert("int x;\nSystem.Console.WriteLine(x);")
    assert [(d.code, d.line) for d in refusal.value.diagnostics] == [("CS0165", 2)]


def test_strict_refuses_a_warning():
    source = "System.Console.WriteLine(Undeclared());"
    assert "undeclared()" in unsharp.convert(source)
    with pytest.raises(unsharp.ConversionError, match="US103"):
        unsharp.convert(source, strict=True)


def test_convert_files_maps_python_lines_to_csharp_lines():
    result = unsharp.convert_files({"Hello.cs": f"\n\n{GREETING}"})
    [(path, python)] = result.files.items()
    line = next(n for n, text in enumerate(python.splitlines(), 1) if "print" in text)
    assert result.source_map[path][line] == ("Hello.cs", 3)


def test_bytes_are_refused_by_name():
    with pytest.raises(TypeError, match="not bytes: decode it first"):
        unsharp.convert(GREETING.encode())
    with pytest.raises(TypeError, match="must both be str, not str and bytes"):
        unsharp.convert_files({"A.cs": GREETING.encode()})


def test_a_list_of_paths_is_refused_by_name():
    with pytest.raises(TypeError, match="takes a mapping from paths to C#.*not list"):
        unsharp.convert_files(["A.cs"])


def test_the_collector_runs_during_a_conversion():
    class Watcher(Runner):
        def progress(self, stage, done):
            states.add(gc.isenabled())

    states = set()
    pipeline.run({"A.cs": GREETING}, Options(), Watcher())
    assert states == {True}


def test_a_conversion_keeps_nothing_alive():
    def living():
        for sample in SAMPLES:
            unsharp.convert(sample)
        gc.collect()
        return len(gc.get_objects())

    living()
    assert abs(living() - living()) < 100


def test_the_interpreter_is_left_as_it_was():
    before = sys.getrecursionlimit(), gc.isenabled()
    unsharp.convert(GREETING)
    assert (sys.getrecursionlimit(), gc.isenabled()) == before


def test_threads_get_the_same_python():
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(unsharp.convert, SAMPLES * 2))
    assert SAMPLES and together == [unsharp.convert(sample) for sample in SAMPLES] * 2


def test_another_process_gets_the_same_python():
    script = "import sys, unsharp; sys.stdout.write(unsharp.convert(sys.stdin.read()))"
    command = [sys.executable, "-X", "utf8", "-c", script]
    for sample in SAMPLES:
        done = subprocess.run(command, input=sample, capture_output=True, encoding="utf-8")
        assert done.stdout == unsharp.convert(sample)


def test_an_internal_fault_costs_one_member(monkeypatch):
    def broken(ctx, statement):
        raise RuntimeError("broken")

    unsharp.convert(GREETING)  # Loads the rules.
    monkeypatch.setitem(context.statement_rule, bound.While, broken)
    source = "static int One() => 1;\nstatic void Spin()\n{ while (One() > 0) { } }"
    result = unsharp.convert_files({"Two.cs": source})
    [python] = result.files.values()
    assert [(d.code, d.line) for d in result.diagnostics if d.line] == [("US900", 3)]
    assert "return 1" in python and "# TODO" in python and "while (One() > 0)" in python


def test_a_support_name_loads_only_its_own_module():
    script = (
        "import sys; before = set(sys.modules); from unsharp_support import rem; "
        "print(*sorted(name for name in set(sys.modules) - before if 'unsharp' in name))"
    )
    command = [sys.executable, "-S", "-c", script]
    done = subprocess.run(command, cwd=ROOT / "support", capture_output=True, text=True)
    assert done.stdout.split() == ["unsharp_support", "unsharp_support.integers"]
