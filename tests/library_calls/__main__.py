"""python -m tests.library_calls [PATTERN]: compare the members whose names match, or all."""

import argparse
import json
import re

from tests.library_calls.comparison import (
    KNOWN,
    RECORDED,
    compare,
    dotnet_answers,
    known_differences,
)
from tests.library_calls.probes import all_probes, candidates, name_of, program
from unsharp.cli.dotnet import find_sdk

RECORDED_TYPES = ("List", "Dictionary", "HashSet", "Queue", "ArrayList", "Char", "Int32")

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("pattern", nargs="?", default="")
parser.add_argument("--rows", type=int, default=4, help="how many differences to show of a member")
parser.add_argument("--source", action="store_true", help="print the C# and stop")
parser.add_argument("--record", action="store_true", help="renew the recorded answers")
parser.add_argument("--accept", action="store_true", help="list what differs as known")
options = parser.parse_args()


def matches(name):
    return re.search(options.pattern, name)


probes = [probe for probe in all_probes() if matches(probe.name)]
if options.record:
    probes = [probe for probe in all_probes() if probe.member.owner.name in RECORDED_TYPES]
if options.source:
    raise SystemExit(print(program(probes, catches=True)))
answers = dotnet_answers(find_sdk() or parser.error("`dotnet` is not on PATH"), probes)
if options.record:
    lines = (
        f"{json.dumps(p.name)}: {json.dumps(dict(zip(p.rows, answers[p.name], strict=True)))}"
        for p in probes
    )
    RECORDED.write_text("{\n" + ",\n".join(lines) + "\n}\n", "ascii", newline="\n")
    raise SystemExit
findings = compare(probes, answers)
differing = {difference.probe.name for difference in findings.differences}
if options.accept:
    others = {name for name in known_differences() if not matches(name)}
    KNOWN.write_text("".join(f"{name}\n" for name in sorted(others | differing)), newline="\n")
print(findings.report(options.rows))
print(
    f"{len(probes)} of {sum(bool(matches(name_of(m))) for m in candidates())} members were called,"
    f" {sum(len(probe.rows) for probe in probes)} times; {len(findings.flagged)} have a warning,"
    f" and {len(differing)} differ without one"
)
if new := sorted(differing - known_differences()):
    raise SystemExit("Not in known_differences.txt:\n" + "\n".join(new))
