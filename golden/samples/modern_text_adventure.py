import sys

from unsharp_support import checked_argument, to_lower


def go(direction: str) -> str:
    global room
    key = (room, direction)
    if key not in exits:
        return "There is a wall."
    next_ = exits[key]
    room = next_
    return f"You enter the {room or ''}."


def take(things: list[str]) -> str:
    bag.extend(checked_argument(things, "collection"))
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
    words = [part for part in to_lower(line).split(" ") if part]
    if words and words[0] in ("quit", "exit"):
        break

    match words:
        case []:
            reply = "Say something."
        case ["look"]:
            reply = f"You are in the {room or ''}."
        case ["go", direction]:
            reply = go(direction)
        case ["take", *things] if len(things) > 0:
            reply = take(things)
        case ["drop", thing]:
            if thing in bag:
                bag.remove(thing)
                reply = f"Dropped the {thing or ''}."
            else:
                reply = f"You have no {thing or ''}."
        case ["bag"]:
            match bag:
                case []:
                    reply = "Your bag is empty."
                case [only]:
                    reply = f"Just a {only or ''}."
                case [*most, last]:
                    reply = (
                        f"{', '.join(item or '' for item in checked_argument(most, 'values'))} "
                        f"and {last or ''}."
                    )
        case [*_, "please"]:
            reply = "Manners will not help here."
        case [verb, *_]:
            reply = f"You cannot {verb or ''} like that."
    print(f"> {line}\n{reply}")

print(f"You leave from the {room or ''} with {len(bag)} item(s).")
