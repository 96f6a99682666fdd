def main() -> None:
    text = "a b\\n\\qc#d\\"
    result = ""
    i = 0
    while i < len(text):
        c = text[i]
        match c:
            case " ":
                i += 1
                continue
            case "\\":
                if i + 1 != len(text):
                    i += 1
                    match text[i]:
                        case "n":
                            c = "|"
                        case _:
                            print(f"bad escape at {i}")
                            i += 1
                            continue
                    print(f"escape at {i}")
            case "#":
                if result:
                    print(f"marker at {i}")
                    i += 1
                    continue
        result += c
        print(f"{i} -> {result}")
        i += 1


if __name__ == "__main__":
    main()
