from unsharp_support import int32


class Ticket:
    issued = 0

    def __init__(self) -> None:
        self.before = Ticket.issued
        self.number = 0


def next_() -> int:
    issued = int32(Ticket.issued + 1)
    Ticket.issued = issued
    return issued


ticket = Ticket()
ticket.number = next_()
print(f"{ticket.before} {ticket.number}")
