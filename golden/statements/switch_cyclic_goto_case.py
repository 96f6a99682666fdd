from unsharp_support import int32


def main() -> None:
    for seed in [6, 1, 7, 5]:
        n, steps = seed, 0
        print(f"{seed}:", end="")
        match "even" if n % 2 == 0 else "odd":
            case "even":
                label = "even"
            case "odd":
                label = "odd"
            case _:
                print(f" done in {steps}")
                continue
        skip = False
        while True:
            match label:
                case "even":
                    n = int(n / 2)
                    steps += 1
                    print(f" {n}", end="")
                    if n % 2 == 0:
                        label = "even"
                        continue
                    label = "odd"
                case "odd":
                    if n == 1:
                        break
                    if steps > 8:
                        print(" gave up")
                        skip = True
                        break
                    n = int32(3 * n + 1)
                    steps += 1
                    print(f" {n}", end="")
                    label = "even"
        if not skip:
            print(f" done in {steps}")


if __name__ == "__main__":
    main()
