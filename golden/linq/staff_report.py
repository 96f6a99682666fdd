import math
import statistics
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from types import SimpleNamespace

from unsharp_support import (
    Decimal96,
    average,
    culture_key,
    format_double,
    format_number,
    group_by,
    int32,
    require_value,
    single,
    to_dict,
)


@dataclass(eq=False, kw_only=True)
class Employee:
    name: str
    dept: str
    salary: Decimal96
    age: int
    skills: list[str] = field(default_factory=list)


def filter_(
    everything: Iterable[Employee], dept: str = None, min_age: int | None = None
) -> Iterable[Employee]:
    q: Iterable[Employee] = everything
    if dept is not None:
        q = [e for e in q if e.dept == dept]
    if min_age is not None:
        q = [e for e in q if e.age >= require_value(min_age)]
    return sorted(q, key=lambda e: culture_key(e.name))


def main() -> None:
    employee = Employee(name="Zoe", dept="Eng", salary=Decimal96(120000), age=34)
    employee.skills.append("C#")
    employee.skills.append("SQL")
    other_employee = Employee(
        name="adam", dept="Ops", salary=Decimal96("65000.50"), age=41
    )
    other_employee.skills.append("Bash")
    next_employee = Employee(name="Bea", dept="Eng", salary=Decimal96(98000), age=28)
    next_employee.skills.append("C#")
    next_employee.skills.append("Go")
    staff = [
        employee,
        other_employee,
        next_employee,
        Employee(name="Cal", dept="HR", salary=Decimal96(55000), age=50),
    ]
    report = sorted(
        (
            SimpleNamespace(
                dept=g.key,
                count=len(g),
                avg=average(e.salary for e in g),
                top=max(g, key=lambda e: e.salary).name,
            )
            for g in group_by(staff, lambda e: e.dept)
        ),
        key=lambda r: (-r.count, culture_key(r.dept)),
    )
    for r in report:
        print(f"{r.dept}: {r.count} {format_number(r.avg, 'F2')} {r.top}")
    for e in filter_(staff, "Eng", 30):
        print(e.name)
    skills = sorted({skill for e in staff for skill in e.skills}, key=culture_key)
    print(", ".join(skills))
    by_skill = to_dict(
        (g.key, [x.name for x in g])
        for g in group_by(
            (SimpleNamespace(name=e.name, skill=s) for e in staff for s in e.skills),
            lambda x: x.skill,
        )
    )
    for key, value in sorted(
        by_skill.items(), key=lambda kv: (-len(kv[1]), culture_key(kv[0]))
    ):
        print(f"{key}: {'/'.join(value)}")
    print(any(not e.skills for e in staff))
    print(format_double(statistics.fmean(e.age for e in staff)))
    oldest = max(staff, key=lambda e: e.age, default=None)
    print(oldest.name)
    print(min(staff, key=lambda e: e.salary, default=None).name)
    page = [e.name for e in sorted(staff, key=lambda e: e.age)[1:3]]
    print(" ".join(page))
    who = next((e for e in staff if e.age > 60), None)
    print(who.name if who is not None else "none")
    print(single((e for e in staff if e.dept == "HR"), matching=True).name)
    print(sum(1 for e in staff if e.salary > 60000))
    seniors = [e for e in staff if e.age > 30]
    for s in seniors:
        s.salary *= Decimal96("1.1")
    print(f"{sum((s.salary for s in seniors), Decimal96(0)):zf}")
    staff.sort(key=lambda a: a.age)
    for e in staff:
        print(e.name)
    staff[:] = [e for e in staff if e.age >= 30]
    text = "the quick brown fox jumps over the lazy dog the end"
    freq = to_dict((key, count) for key, count in Counter(text.split(" ")).items())
    top = sorted(freq.items(), key=lambda p: p[1], reverse=True)[:2]
    for w, c in top:
        print(f"{w} {c}")
    print("".join(sorted({c for c in text if c.isalpha()})))
    print(text[::-1])
    print(" ".join(text.split(" ")[::-1]))
    print(sum(1 for c in text if c in "aeiou"))
    print("level"[::-1] == "level")
    digits = [int(c) for c in "12345"]
    print(f"{int32(math.prod(digits))} {max(digits)}")
    print(
        [
            n
            for n in range(2, 32)
            if all(n % d != 0 for d in range(2, int(math.sqrt(n)) + 1))
        ][-1]
    )
    m = [[i * j for j in range(3)] for i in range(3)]
    print(";".join(",".join(map(str, row)) for row in m))


if __name__ == "__main__":
    main()
