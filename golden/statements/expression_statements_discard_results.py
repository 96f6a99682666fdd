class Ticket:
    issued = 0

    def __init__(self) -> None:
        self._stamps = 0
        Ticket.issued += 1
        print(f"ticket {Ticket.issued}")

    @property
    def stamps(self) -> int:
        print(f"get {self._stamps}")
        return self._stamps

    @stamps.setter
    def stamps(self, value: int) -> None:
        print(f"set {value}")
        self._stamps = value

    def punch(self) -> bool:
        print("punched")
        return True


def main() -> None:
    Ticket()
    Ticket().punch()
    Ticket().stamps += 1

    ticket: Ticket | None = None
    if ticket is not None:
        ticket.punch()
    ticket = Ticket()
    if ticket is not None:
        ticket.punch()
    ticket.stamps -= 1

    ticket.stamps = 4
    copy = 4
    name = "gate"
    name.upper()
    print(f"{copy} {name} {Ticket.issued}")


if __name__ == "__main__":
    main()
