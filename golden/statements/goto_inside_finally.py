from unsharp_support import InvalidOperationError


def flush(buffered: int, fail: bool) -> int:
    try:
        if fail:
            raise InvalidOperationError("write failed")
        if buffered <= 2:
            return buffered
    finally:
        while True:
            if buffered != 0:
                previous_buffered = buffered
                buffered -= 1
                print(f"block{previous_buffered} ", end="")
                continue
            break
        print("flushed")
    return 100 + buffered


def main() -> None:
    print(flush(2, False))
    print(flush(3, False))
    try:
        flush(1, True)
    except InvalidOperationError as e:
        print(e)


if __name__ == "__main__":
    main()
