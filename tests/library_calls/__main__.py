"""python -m tests.library_calls [PATTERN]: compare the members whose names match, or all."""

import argparse
import json
import re
import zlib

from tests.library_calls.comparison import KNOWN, RECORDED, compare, dotnet_answers
from tests.library_calls.probes import all_probes, candidates, name_of, program
from unsharp.cli.dotnet import find_sdk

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
if options.source:
    raise SystemExit(print(program(probes, catches=True)))
answers = dotnet_answers(find_sdk() or parser.error("`dotnet` is not on PATH"), probes)
if options.record:
    kept = [p for p in probes if zlib.crc32(p.name.encode()) % 25 == 0]
    lines = (
        f"{json.dumps(p.name)}: {json.dumps(dict(zip(p.rows, answers[p.name], strict=True)))}"
        for p in kept
    )
    RECORDED.write_text("{\n" + ",\n".join(lines) + "\n}\n", "ascii", newline="\n")
    raise SystemExit
findings = compare(probes, answers)
differing = {difference.probe.name for difference in findings.differences}
if options.accept:
    others = {name for name in KNOWN.read_text("utf-8").splitlines() if not matches(name)}
    KNOWN.write_text("".join(f"{name}\n" for name in sorted(others | differing)), newline="\n")
print(findings.report(options.rows))
print(
    f"{len(probes)} of {sum(bool(matches(name_of(m))) for m in candidates())} members were called,"
    f" {sum(len(probe.rows) for probe in probes)} times; {len(findings.flagged)} have a warning,"
    f" and {len(differing)} differ without one"
)
