def log_retry(attempt: int) -> None: ...


def delay_for(attempt: int) -> int:
    if attempt < 0:
        ...
    delay = 100
    for _ in range(attempt):
        delay *= 2
        if delay > 1000:
            return 1000
    return delay


def send_all(messages: list[str]) -> None:
    ...
    for message in messages:
        try:
            ...  # hand the message over
        except TimeoutError:
            ...
        if message == "":
            ...
    ...
