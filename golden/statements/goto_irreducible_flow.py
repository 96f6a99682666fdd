from unsharp_support import int32


# The cycle between the two players can be entered at either one.
def play(stones: int, north_starts: bool) -> None:
    if north_starts:
        stones = int32(stones - (1 if stones % 3 == 0 else 2))
        print(f"N{stones} ", end="")
        if stones <= 0:
            print("north wins")
            return
    while True:
        stones = int32(stones - 1)
        print(f"S{stones} ", end="")
        if stones == 5:
            continue
        if stones <= 0:
            break
        stones = int32(stones - (1 if stones % 3 == 0 else 2))
        print(f"N{stones} ", end="")
        if stones <= 0:
            print("north wins")
            return
    print("south wins")


def main() -> None:
    play(8, True)
    play(8, False)
    play(1, True)
    play(1, False)
    play(6, False)


if __name__ == "__main__":
    main()
