from copy import copy
from dataclasses import dataclass

from unsharp_support import int32


@dataclass
class Ticket:
    printed: int = 0

    def __str__(self) -> str:
        printed = int32(self.printed + 1)
        self.printed = printed
        return f"copy {printed}"


ticket = Ticket()
print(f"{copy(ticket)} {copy(ticket)} {ticket.printed}")
print(f"{ticket} {ticket.printed}")
