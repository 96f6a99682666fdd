from unsharp_support import error_message

failures_left = 0


def load() -> str:
    global failures_left
    previous_failures_left = failures_left
    failures_left -= 1
    if previous_failures_left > 0:
        raise TimeoutError(f"busy {failures_left}")
    return "payload"


def fetch(failures: int) -> None:
    global failures_left
    failures_left = failures
    tries = 0
    last: Exception | None = None
    while True:
        give_up = False
        try:
            result = load()
        except TimeoutError as e:
            last = e
            tries += 1
            if tries < 3:
                continue
            give_up = True
        finally:
            print(f"  tries so far {tries}")
        break
    if not give_up:
        print(result)
        return
    print(f"gave up: {error_message(last)}")


def main() -> None:
    fetch(0)
    fetch(2)
    fetch(5)


if __name__ == "__main__":
    main()
