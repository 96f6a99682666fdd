from unsharp_support import error_message


def close(fail: bool) -> None:
    print("close ", end="")
    if fail:
        raise RuntimeError("from finally")


def work(exit: str, close_fails: bool) -> str:
    for _ in range(2):
        try:
            if exit == "return":
                return "returned"
            if exit == "break":
                break
            if exit == "continue":
                continue
            raise ValueError("from body")
        finally:
            # An exception handled in here leaves the pending exit alone.
            try:
                raise TimeoutError("The operation has timed out.")
            except TimeoutError:
                print("flush ", end="")
            close(close_fails)
    return "left the loop"


def main() -> None:
    for close_fails in [False, True]:
        for exit in ["return", "break", "continue", "throw"]:
            print(f"{exit}: ", end="")
            try:
                print(work(exit, close_fails))
            except Exception as e:
                print(f"{error_message(e)}, inner {e.__cause__ is not None}")


if __name__ == "__main__":
    main()
