from unsharp_support import InvalidOperationError


def run(fail: bool) -> None:
    done = False
    try:
        try:
            done = True
        finally:
            if fail:
                raise InvalidOperationError(
                    "Operation is not valid due to the current state of the object."
                )
    except InvalidOperationError:
        done = False
        print("cancelled")
    if not done:
        print("between")
    for _ in range(2):
        print("done")


run(False)
run(True)
