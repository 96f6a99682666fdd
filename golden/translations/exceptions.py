from unsharp_support import InvalidOperationError


def load(attempt: int) -> None:
    try:
        raise TimeoutError("busy")
    except TimeoutError as e:
        if attempt <= 2:
            raise
        raise InvalidOperationError("gave up") from e
    finally:
        print("closed")


try:
    load(3)
except InvalidOperationError as e:
    print(e)
