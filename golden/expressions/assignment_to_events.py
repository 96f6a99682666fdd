from collections.abc import Callable

from unsharp_support import add_handler, remove_handler


class Door:
    def __init__(self) -> None:
        self._locked: Callable[[str], None] | None = None
        self.opened: Callable[[str], None] | None = None

    def add_locked(self, value: Callable[[str], None]) -> None:
        print("add")
        self._locked = add_handler(value, self._locked)

    def remove_locked(self, value: Callable[[str], None]) -> None:
        print("remove")
        self._locked = remove_handler(self._locked, value)

    def open(self, by: str) -> None:
        if self.opened is not None:
            self.opened(by)

    def lock(self, by: str) -> None:
        if self._locked is not None:
            self._locked(by)

    def forget(self) -> None:
        self.opened = None


door = Door()


def find() -> Door:
    print("find")
    return door


def chime(by: str) -> None:
    print(f"chime for {by}")


def main() -> None:
    door.opened = remove_handler(door.opened, chime)
    door.open("nobody")
    other_door = find()
    other_door.opened = add_handler(other_door.opened, chime)
    door.opened = add_handler(door.opened, lambda by: print(f"light for {by}"))
    door.opened = add_handler(door.opened, chime)
    door.opened = remove_handler(door.opened, chime)
    door.open("guest")
    door.forget()
    door.open("cat")

    door.add_locked(chime)
    find().add_locked(lambda by: print(f"alarm set by {by}"))
    door.lock("owner")
    door.remove_locked(chime)
    door.lock("keeper")


if __name__ == "__main__":
    main()
