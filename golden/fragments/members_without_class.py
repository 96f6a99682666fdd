from unsharp_support import rem

FIRST_TICKET = 100
DESKS = ["north", "east", "south"]
issued = 0


def next_ticket() -> int:
    global issued
    previous_issued = issued
    issued += 1
    return FIRST_TICKET + previous_issued


def desk_for(ticket: int) -> str:
    return DESKS[rem(ticket - FIRST_TICKET, len(DESKS))]


def call_next() -> str:
    ticket = next_ticket()
    return f"{ticket} to the {desk_for(ticket)} desk"
