import difflib
import os
import re
import shutil

import black
import pytest

import unsharp
from tests.asserted_proofs import PRELUDE, asserting_proofs
from tests.goldens import COMPANIONS, GOLDEN, ROOT, all_goldens, write_files

GOLDENS = all_goldens()
INVALID = [golden for golden in GOLDENS if golden.beside(".errors")]
VALID = [golden for golden in GOLDENS if golden not in INVALID]
RECORDED = [golden for golden in VALID if golden.beside(".out") is not None]
# Each conversion costs time, so the other topics are left to `ALL_PROOFS=1 pytest`.
WITH_PROOFS = [
    golden
    for golden in RECORDED
    if golden.path.parent.name in ("exact", "loops", "numbers", "proofs", "samples")
    or os.environ.get("ALL_PROOFS")
]
# These keep to the assumptions of `--relaxed`, and so show that it works.
ALSO_RELAXED = ("examples", "exceptions", "expressions", "loops", "numbers", "samples", "variables")
FAULTS_OF_OURS = re.compile(r"(Name|UnboundLocal|Import|ModuleNotFound|Syntax)Error")


@pytest.mark.parametrize("golden", VALID, ids=str)
def test_python_is_as_expected_and_behaves(golden, tmp_path, request):
    result = golden.convert()
    assert not [d for d in result.diagnostics if d.code == "US900"]
    base = golden.path.with_suffix(".package")
    converted = golden.placed(result.files, base)
    if request.config.getoption("--update-goldens"):
        shutil.rmtree(base, ignore_errors=True)
        write_files(converted)
    stored = sorted(base.rglob("*.py")) if golden.path.is_dir() else list(converted)
    expected = {path: path.read_bytes().decode() for path in stored if path.exists()}
    if expected != converted:
        pytest.fail(f"{diff(expected, converted)}\nTo accept: pytest --update-goldens", False)

    if golden in RECORDED:
        assert_behaves_as_recorded(golden, golden.run(result.files, tmp_path))
    elif check := golden.beside(".check"):
        done = golden.run(result.files, tmp_path, appended=f"\n{check}\nprint('checked')\n")
        assert done.stdout.endswith(b"checked\n"), done.stderr.decode()


@pytest.mark.parametrize("golden", RECORDED, ids=str)
def test_standalone_python_behaves(golden, tmp_path):
    result = golden.convert(exact=golden.path.parent.name not in ALSO_RELAXED, standalone=True)
    assert_behaves_as_recorded(golden, golden.run(result.files, tmp_path, with_support=False))


@pytest.mark.parametrize("golden", WITH_PROOFS, ids=str)
def test_proofs_hold_at_run_time(golden, tmp_path):
    with asserting_proofs():
        files = golden.convert().files
    assert_behaves_as_recorded(golden, golden.run(files, tmp_path, prelude=PRELUDE))


def test_black_would_change_no_expected_python():
    texts = {path: path.read_text("utf-8") for path in GOLDEN.rglob("*.py")}
    mode = black.Mode()
    assert [path for path, text in texts.items() if black.format_str(text, mode=mode) != text] == []


@pytest.mark.parametrize("golden", INVALID, ids=str)
def test_errors_are_those_of_the_compiler(golden):
    with pytest.raises(unsharp.ConversionError) as refusal:
        golden.convert()
    found = {(d.code, str(d.line)) for d in refusal.value.diagnostics if d.severity == "error"}
    assert found == set(re.findall(r"(\w+) (\d+):", golden.beside(".errors")))


def test_no_file_is_an_orphan():
    owned = {golden.path for golden in GOLDENS}
    owned |= {golden.path.with_suffix(suffix) for golden in GOLDENS for suffix in COMPANIONS}
    owned -= {golden.path.with_suffix(".py") for golden in INVALID}
    assert [
        path for path in GOLDEN.glob("*/*") if path not in owned and path.name != ".unsharp"
    ] == []
    assert [path for path in GOLDEN.iterdir() if not path.is_dir()] == []


def test_every_program_has_a_recorded_output():
    unrecorded = [golden for golden in VALID if golden not in RECORDED]
    unchecked = [golden for golden in unrecorded if not golden.beside(".check")]
    assert [golden for golden in unchecked if golden.path.parent.name != "fragments"] == []


def assert_behaves_as_recorded(golden, done, line_end=os.linesep):
    errors = done.stderr.decode(errors="replace")
    printed, recorded = done.stdout.decode(errors="replace"), golden.beside(".out")
    if "\r\n" not in recorded:
        printed = printed.replace(line_end, "\n")
    assert printed.splitlines(True) == recorded.splitlines(True), errors
    ending = (golden.beside(".exit") or "0").strip()
    if ending.isdigit():
        assert done.returncode == int(ending), errors
    else:
        assert done.returncode == 1 and "Traceback" in errors
        assert not FAULTS_OF_OURS.match(errors.splitlines()[-1]), errors


def diff(expected, converted):
    return "".join(
        line
        for path in sorted({*expected, *converted})
        for line in difflib.unified_diff(
            expected.get(path, "").splitlines(True),
            converted.get(path, "").splitlines(True),
            str(path.relative_to(ROOT)),
            "converted",
        )
    )
