from unsharp_support import divide, format_number


def edit_distance(source: str, target: str) -> int:
    """Counts the insertions, deletions and substitutions that turn one word into
    another.

    Args:
        source: The word to start from.
        target: The word to arrive at.

    Returns:
        The smallest number of edits.
    """
    if not source:
        return len(target)

    d: list[list[int]] = [None] * (len(source) + 1)
    for i in range(len(source) + 1):
        d[i] = [0] * (len(target) + 1)
        d[i][0] = i
    for j in range(len(target) + 1):
        d[0][j] = j

    for i in range(1, len(source) + 1):
        for j in range(1, len(target) + 1):
            cost = 0 if source[i - 1] == target[j - 1] else 1
            d[i][j] = min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost)
    return d[len(source)][len(target)]


def common_subsequence(a: str, b: str) -> str:
    """Finds the longest run of letters, gaps allowed, that both words share."""
    table = [[0] * (len(b) + 1) for _ in range(len(a) + 1)]
    for i in reversed(range(len(a))):
        for j in reversed(range(len(b))):
            table[i][j] = (
                table[i + 1][j + 1] + 1
                if a[i] == b[j]
                else max(table[i + 1][j], table[i][j + 1])
            )

    shared = ""
    x = y = 0
    while x < len(a) and y < len(b):
        if a[x] == b[y]:
            shared += a[x]
            x += 1
            y += 1
        elif table[x + 1][y] >= table[x][y + 1]:
            x += 1
        else:
            y += 1
    return shared


def main() -> None:
    pairs = [
        ["harbour", "barber"],
        ["planet", "plane"],
        ["", "abc"],
        ["window", "window"],
    ]
    for row in pairs:
        first, second = row[0], row[1]
        distance = edit_distance(first, second)
        similarity = 1.0 - divide(distance, max(len(first), len(second)))
        print(
            f"'{first}' / '{second}': {distance} edits, "
            f"{format_number(similarity, 'P0')} alike, "
            f"share '{common_subsequence(first, second)}'"
        )


if __name__ == "__main__":
    main()
