import re

from tests.goldens import all_goldens
from tests.library_calls.probes import all_probes
from unsharp.binding.binder import bind
from unsharp.diagnostics import Report
from unsharp.headroom import with_headroom
from unsharp.library import catalog
from unsharp.source import SourceFile
from unsharp.syntax.parse import parse
from unsharp.tree import walk

# No recorded program can use these, so test_suites.py does.
TEST_FRAMEWORKS = re.compile(r" (Unsharp|Xunit|NUnit|Moq|FluentAssertions|\S+TimeProvider)\b")
FIELDS_WITH_A_MEMBER = (
    "method",
    "member",
    "constructor",
    "deconstruct",
    "length",
    "get_enumerator",
)


def members_used_by(golden):
    report = Report()
    files = [SourceFile(path, text) for path, text in golden.sources().items()]
    program = bind([parse(file, frozenset(), report) for file in files], catalog(), report)
    for node in walk(*(root for _, root in program.code)):
        yield from (getattr(node, field, None) for field in FIELDS_WITH_A_MEMBER)
    for definition in program.types:
        yield from (member.overrides for member in definition.members)
        yield from (declared for declared, _ in definition.implementations)


def test_every_entry_is_used_by_a_recorded_golden_or_compared_with_dotnet():
    recorded = [golden for golden in all_goldens() if golden.beside(".out") is not None]
    used = with_headroom(
        lambda: {
            id(member.entry)
            for golden in recorded
            for member in members_used_by(golden)
            if getattr(member, "entry", None)
        }
    )
    used |= {id(probe.member.entry) for probe in all_probes()}
    unused = [
        f"{table.header}: {entry.signature}"
        for table in catalog()
        if not TEST_FRAMEWORKS.search(table.header)
        for entry in table.entries
        if id(entry) not in used
    ]
    assert not unused, "\n".join(unused)
