def main() -> None:
    washes = rinses = spins = 0
    label = "check"
    while True:
        match label:
            case "rinse":
                print("rinse ", end="")
                rinses += 1
                if rinses == 3:
                    print("dry ", end="")
                    if spins < 3:
                        label = "check"
                        continue
                    print("fold ", end="")
                    break
                label = "check"
            case "check":
                if washes < 2:
                    print("wash ", end="")
                    washes += 1
                    label = "rinse"
                    continue
                print("spin ", end="")
                spins += 1
                if spins >= 2:
                    break
                label = "rinse"
    print()
    print(f"{washes} {rinses} {spins}")


if __name__ == "__main__":
    main()
