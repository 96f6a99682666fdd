class Ticket:
    issued = 0

    def __init__(self) -> None:
        self.before = Ticket.issued
        self.number = 0


def next_() -> int:
    Ticket.issued += 1
    return Ticket.issued


ticket = Ticket()
ticket.number = next_()
print(f"{ticket.before} {ticket.number}")
