from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from types import SimpleNamespace


@dataclass(eq=False, kw_only=True)
class Employee:
    name: str
    team: str = "none"
    salary: Decimal = Decimal(0)
    skills: list[str] = field(default_factory=list)


# It has a constructor of its own, so its initializers are assignments.
class Office:
    def __init__(self, city: str) -> None:
        self.desks = 0
        self.staff: list[Employee] = []
        self.city = city.upper()


@dataclass(frozen=True)
class TeamIsPaidKey:
    team: str
    is_paid: bool

    def __str__(self) -> str:
        return f"{{ Team = {self.team}, IsPaid = {self.is_paid} }}"


def main() -> None:
    office = Office("Oslo")
    office.desks = 3
    office.staff.append(Employee(name="Ida", team="web", salary=Decimal("50.5")))
    employee = Employee(name="Jon")
    employee.skills.append("C#")
    office.staff.append(employee)
    office.staff.append(Employee(salary=Decimal(40), team="web", name="Kim"))
    print(f"{office.city} {office.desks}")

    rows = [
        SimpleNamespace(name=e.name, skill_count=len(e.skills)) for e in office.staff
    ]
    for row in rows:
        print(f"{row.name} {row.skill_count}")

    for key, count in Counter(
        TeamIsPaidKey(e.team, e.salary > 0) for e in office.staff
    ).items():
        print(f"{key} {count}")


if __name__ == "__main__":
    main()
