from unsharp_support import FormatError, Ref, monitor_of, parse_int32


def convert(text: str) -> None:
    try:
        value = parse_int32(text)
    except Exception as error:
        if isinstance(error, FormatError) and text == "":
            value = 0
        else:
            if isinstance(error, FormatError):
                print(f"skipped {text}")
                return
            raise
    finally:
        note = f"from '{text}'"
    print(f"{value} {note}")


def probe(status: Ref[int]) -> bool:
    try:
        return True
    finally:
        status.value = 200


def main() -> None:
    convert("12")
    convert("")
    convert("twelve")

    status = Ref(0)
    print(f"{probe(status)} {status.value}")

    # The break passes through the finally block.
    while True:
        try:
            break
        finally:
            farewell = "left"
    print(farewell)

    with monitor_of(farewell):
        guarded = 1
    exact = guarded + 1
    print(f"{guarded} {exact}")


if __name__ == "__main__":
    main()
