from unsharp_support import int32


def skip(position: int) -> int:
    return int32(position + 2)


def main() -> None:
    options = ["-o", "out.txt", "-v", "-n", "3", "input"]
    i = 0
    while i < len(options):
        if options[i] in ("-o", "-n"):
            option = options[i]
            i += 1
            print(f"{option} = {options[i]}")
        else:
            print(f"flag {options[i]}")
        i += 1

    readings = [3, 0, 0, 5, 0]
    i = 0
    while i < len(readings):
        if readings[i] == 0:
            del readings[i]
            i -= 1
        i += 1
    print(",".join(map(str, readings)))

    i = 0
    while i < 8:
        if i == 2:
            i = skip(i)
        print(i, end=" ")
        i = int32(i + 1)
    print()

    i = 0
    while i < 8:

        def jump() -> None:
            nonlocal i
            i = int32(i + 3)

        if i == 1:
            jump()
        print(i, end=" ")
        i = int32(i + 1)
    print()


if __name__ == "__main__":
    main()
