"""What .NET answers to the probes, and how the Python and the contracts differ from that."""

import json
import os
import re
import subprocess
import sys
import tempfile
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import unsharp
from tests.library_calls.probes import SEPARATOR, Probe, program
from tests.library_calls.values import spell
from unsharp.cli.processes import Trial
from unsharp.flow.proofs.nulls import admits_null
from unsharp.model import types
from unsharp.model.contracts import contract_of

HERE = Path(__file__).parent
RECORDED = HERE / "recorded.json"
KNOWN = HERE / "known_differences.txt"

_BATCH = 80
_SECONDS = 300
_DRIVER = """
import json, signal, sys
def stop(*_): raise KeyboardInterrupt
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
    signal.signal(signal.SIGVTALRM, stop)
python, probes = json.load(sys.stdin)
module = sys.modules["calls"] = type(sys)("calls")
exec(python, vars(module))
run = getattr(module, "Calls", module).Run
def answer(number, row):
    if sys.platform == "linux":
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.3)
    try:
        return run(number, row)
    except Exception as error:
        return f"!{type(error).__name__}"
    except KeyboardInterrupt:
        return "(it does not end)"
print(json.dumps([[answer(number, row) for row in rows] for number, rows in enumerate(probes)]))
"""


class Difference(NamedTuple):
    probe: Probe
    row: str
    what: str

    def __str__(self):
        return f"    ({', '.join(self.probe.arguments(self.row).values())}): {self.what}"


class Findings(NamedTuple):
    differences: list[Difference]
    # The probes whose conversion gave a warning. They may differ.
    flagged: list[Probe]

    def without(self, names):
        others = [each for each in self.differences if each.probe.name not in names]
        return Findings(others, self.flagged)

    def report(self, most=4):
        return "\n".join(
            "\n".join([name, *map(str, list(same)[:most])])
            for name, same in groupby(
                sorted(self.differences, key=lambda d: d.probe.name), lambda d: d.probe.name
            )
        )


def known_differences():
    return set(KNOWN.read_text("utf-8").splitlines())


def batches(probes):
    """Few members share a program, since what one does changes how all of it is converted."""
    for _, same in groupby(probes, lambda probe: probe.member.owner.name):
        listed = list(same)
        yield from (listed[start : start + _BATCH] for start in range(0, len(listed), _BATCH))


def dotnet_answers(sdk, probes):
    """By the probe's name, the answer to each row."""
    files, loops = {}, []
    for index, batch in enumerate(batches(probes)):
        files[f"P{index}.cs"] = f"namespace P{index}; {program(batch, catches=True)}"
        rows = ";".join(",".join(probe.rows) for probe in batch)
        loops.append(f'Ask(P{index}.Calls.Run, "{rows}");')
    files["Driver.cs"] = f"""
        {" ".join(loops)}
        static void Ask(Func<int, string, string> run, string rows)
        {{
            foreach (var (n, own) in rows.Split(';').Index())
                foreach (string row in own.Split(','))
                    Console.Write(run(n, row).Replace("\\r", "\\\\r") + "{SEPARATOR}");
        }}"""
    with tempfile.TemporaryDirectory() as folder:
        outcome = sdk.run(sdk.compile(files, Path(folder)), Trial(time_limit=_SECONDS))
    assert outcome.exit_code == 0, outcome.stderr
    answers = map(_normal, outcome.stdout.split(SEPARATOR))
    return {probe.name: [next(answers) for _ in probe.rows] for probe in probes}


def _normal(answer):
    whole = answer.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return whole.replace("\u202f", " ").replace("\r", "\\r")


def compare(probes, answers):
    findings = Findings([], [])
    for batch in batches(probes):
        for catches in (True, False):
            _compare_batch(batch, answers, catches, findings)
        for probe in batch:
            for row, answer in zip(probe.rows, answers[probe.name], strict=True):
                if breach := _breach_of_contract(probe, row, answer):
                    findings.differences.append(Difference(probe, row, f"contract: {breach}"))
    return findings


def _compare_batch(batch, answers, catches, findings):
    """Where nothing catches it, Python may raise an exception of its own."""
    result = unsharp.convert_files({"calls.cs": program(batch, catches)}, keep_names=True)
    warnings = [each for each in result.diagnostics if each.severity == "warning"]
    faults = [each for each in warnings if each.code == "US900"]
    assert not faults, [
        (batch[f.line - 2].name, f.message) for f in faults if f.line - 2 < len(batch)
    ]
    flagged = {each.line - 2 for each in warnings}
    done = subprocess.run(
        [sys.executable, "-c", _DRIVER],
        input=json.dumps([*result.files.values(), [probe.rows for probe in batch]]),
        capture_output=True,
        text=True,
        timeout=_SECONDS,
        env=os.environ | {"TZ": "UTC"},
    )
    assert done.returncode == 0, f"{batch[0].name}: {done.stderr}"
    for number, (probe, got) in enumerate(zip(batch, json.loads(done.stdout), strict=True)):
        if number in flagged:
            findings.flagged.extend([probe] * catches)
            continue
        for row, wanted, answer in zip(probe.rows, answers[probe.name], got, strict=True):
            both_stop = not catches and wanted[:1] == answer[:1] == "!"
            if _normal(answer) != wanted and not both_stop:
                what = f"wanted {wanted:.80}, got {answer:.80}{' (uncaught)' * (not catches)}"
                findings.differences.append(Difference(probe, row, _normal(what)))


def _breach_of_contract(probe, row, answer):
    if probe.member.entry is None:
        return None
    contract, arguments = contract_of(probe.member), probe.arguments(row)
    if answer.startswith("!"):
        has_null = any("null" in value for value in arguments.values())
        is_stated = _bases_of(answer[1:]) & contract.throws or answer[1:] in contract.throws
        return None if has_null or is_stated else f"throws {answer[1:]}"
    result = answer.partition("|")[0]
    for each in probe.operands:
        is_in_world = "world" in contract.changes and "System.IO." in spell(each.type)
        is_stated = each.ref_kind or is_in_world or each.name in contract.changes
        if f"|{each.name}=" in answer and not is_stated:
            return f"changes {each.name}"
    if contract.within and re.fullmatch(r"-?\d+", result):
        least, most = contract.within
        return None if least <= int(result) <= most else f"returns {result}"
    declared = probe.member.type
    is_open = isinstance(declared, types.TypeParameter) or declared == types.OBJECT
    is_trusted = "present" in contract.returns or not (is_open or admits_null(declared))
    has_null = any("null" in value for value in arguments.values())
    return "returns null" if result == "null" and is_trusted and not has_null else None


def _bases_of(exception):
    return {"ArgumentException"} if exception == "RegexParseException" else set()
