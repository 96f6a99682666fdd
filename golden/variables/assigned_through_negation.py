from unsharp_support import try_parse_int32


def ratio(top: str, bottom: str) -> None:
    if (a := try_parse_int32(top)) is None or (b := try_parse_int32(bottom)) is None:
        print("not numbers")
        return
    print(f"{a} to {b}")


def initial(name: str) -> None:
    if name and (first := name[0]) != " ":
        print(f"initial {first}")
    else:
        print("no initial")

    if name != "" and (size := len(name)) > 2:
        print(f"size {size}")


def main() -> None:
    ratio("3", "4")
    ratio("3", "?")
    initial("maple")
    initial(" ")
    initial("")


if __name__ == "__main__":
    main()
