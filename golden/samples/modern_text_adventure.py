import sys

from unsharp_support import to_lower


def go(direction: str) -> str:
    global room
    if (following := exits.get((room, direction))) is None:
        return "There is a wall."
    room = following
    return f"You enter the {room}."


def take(things: list[str]) -> str:
    bag.extend(things)
    return f"Taken: {len(things)}."


room = "hall"
bag: list[str] = []
exits = {
    ("hall", "north"): "library",
    ("library", "south"): "hall",
    ("library", "down"): "cellar",
}

for line in sys.stdin:
    line = line.rstrip("\r\n")
    words = [part for part in to_lower(line, "invariant").split(" ") if part]
    if words and words[0] in ("quit", "exit"):
        break

    match words:
        case []:
            reply = "Say something."
        case ["look"]:
            reply = f"You are in the {room}."
        case ["go", direction]:
            reply = go(direction)
        case ["take", *things] if things:
            reply = take(things)
        case ["drop", thing]:
            if thing in bag:
                bag.remove(thing)
                reply = f"Dropped the {thing}."
            else:
                reply = f"You have no {thing}."
        case ["bag"]:
            match bag:
                case []:
                    reply = "Your bag is empty."
                case [only]:
                    reply = f"Just a {only}."
                case [*most, last]:
                    reply = f"{', '.join(most)} and {last}."
        case [*_, "please"]:
            reply = "Manners will not help here."
        case [verb, *_]:
            reply = f"You cannot {verb} like that."
    print(f"> {line}\n{reply}")

print(f"You leave from the {room} with {len(bag)} item(s).")
