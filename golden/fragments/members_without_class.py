from unsharp_support import checked_index, int32, rem

FIRST_TICKET = 100
DESKS = ["north", "east", "south"]
issued = 0


def next_ticket() -> int:
    global issued
    previous_issued = issued
    issued = int32(previous_issued + 1)
    return int32(FIRST_TICKET + previous_issued)


def desk_for(ticket: int) -> str:
    return DESKS[checked_index(rem(int32(ticket - FIRST_TICKET), len(DESKS)))]


def call_next() -> str:
    ticket = next_ticket()
    return f"{ticket} to the {desk_for(ticket)} desk"
