def load(attempt: int) -> None:
    try:
        raise TimeoutError("busy")
    except TimeoutError as e:
        if attempt <= 2:
            raise
        raise RuntimeError("gave up") from e
    finally:
        print("closed")


try:
    load(3)
except RuntimeError as e:
    print(e)
