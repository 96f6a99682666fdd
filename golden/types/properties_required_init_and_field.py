from unsharp_support import int32


class Profile:
    _issued = 0

    def __init__(self) -> None:
        Profile._issued += 1
        self.id = Profile._issued
        self._name: str | None = None
        self._age = -5
        self._roles: list[str] | None = None
        self._title = "base"
        print(f"made {self.id} {self.title} {self.age}")

    @property
    def name(self) -> str:
        return self._name

    @name.setter
    def name(self, value: str) -> None:
        self._name = value.strip()

    @property
    def age(self) -> int:
        return self._age

    @age.setter
    def age(self, value: int) -> None:
        print(f"{self._age}->{value} ", end="")
        self._age = max(0, value)

    @property
    def roles(self) -> list[str]:
        if self._roles is None:
            self._roles = ["guest"]
        return self._roles

    @property
    def scratch(self) -> list[str]:
        return ["temp"]

    @property
    def title(self) -> str:
        return self._title

    @title.setter
    def title(self, value: str) -> None:
        self._title = value


class Admin(Profile):
    def __init__(self) -> None:
        self._admin_title = "admin"
        super().__init__()

    @property
    def title(self) -> str:
        return self._admin_title

    @title.setter
    def title(self, value: str) -> None:
        self._admin_title = value

    @property
    def both(self) -> str:
        return f"{super().title}/{self.title}"


def main() -> None:
    user = Profile()
    user.name = "  Noor "
    user.age = 30
    name = user.name
    age = user.age - 40
    user.age = age
    previous_age = user.age
    user.age = int32(previous_age + 1)
    print(f"[{name}] {age} {previous_age} {user.age}")
    user.roles.append("editor")
    user.scratch.append("lost")
    print(f"{len(user.roles)} {len(user.scratch)}")

    admin = Admin()
    admin.name = "Root"
    admin.title = "chief"
    admin.title += "!"
    print(f"{admin.both} {len(admin.roles)}")


if __name__ == "__main__":
    main()
