from unsharp_support import checked_index, int32, int64, rem

hits = 0
stopping = False
owner: str | None = None


def claim(name: str) -> bool:
    global owner
    previous = owner
    if previous is None:
        owner = name
    return previous is None


def main() -> None:
    global hits, stopping
    hits = int32(hits + 1)
    print(f"{hits} {hits}")
    hits = int32(hits + 10)
    print(f"{hits} {hits}")
    previous = hits
    hits = 3
    print(f"{previous} {hits}")
    previous = hits
    if previous == 4:
        hits = 50
    print(f"{previous} {hits}")
    previous = hits
    if previous == 3:
        hits = 50
    print(f"{previous} {hits}")
    print(f"{claim('reader')} {claim('writer')} {owner or ''}")

    buckets = [0] * 2
    remaining = 5
    while not stopping:
        index = rem(remaining, 2)
        buckets[checked_index(index)] = int64(buckets[checked_index(index)] + remaining)
        remaining = int32(remaining - 1)
        stopping = remaining == 0
    print(f"{buckets[0]} {buckets[1]} {remaining}")


if __name__ == "__main__":
    main()
