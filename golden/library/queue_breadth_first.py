from collections import deque

from unsharp_support import InvalidOperationError, non_empty


def main() -> None:
    links = {"A": "CB", "B": "D", "C": "DE", "D": "F", "E": "", "F": "A"}
    visited = {"A"}
    pending: deque[tuple[str, int]] = deque([("A", 0)])

    while pending:
        current = pending.popleft()
        for following in links[current[0]]:
            if following not in visited:
                visited.add(following)
                pending.append((following, current[1] + 1))
        print(
            f"{current[0]} at {current[1]}, waiting: "
            + " ".join(f"({first}, {second})" for first, second in pending)
        )

    turns = deque([1, 2, 3, 4])
    turns.append(turns.popleft())
    print(f"{turns[0]} {len(turns)} {1 in turns} {list(turns)[3]}")

    window: deque[int] = deque()
    window.extend([10, 20, 30])
    print(" ".join(map(str, window)))

    window.clear()
    found = bool(window)
    head = window[0] if found else 0
    print(f"{found} {head}")
    try:
        non_empty(window, "Queue empty.").popleft()
    except InvalidOperationError as e:
        print(e)


if __name__ == "__main__":
    main()
