from copy import copy
from dataclasses import dataclass


@dataclass
class Ticket:
    printed: int = 0

    def __str__(self) -> str:
        self.printed += 1
        return f"copy {self.printed}"


ticket = Ticket()
print(f"{copy(ticket)} {copy(ticket)} {ticket.printed}")
print(f"{ticket} {ticket.printed}")
