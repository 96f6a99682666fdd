from unsharp_support import int32


def log_retry(attempt: int) -> None: ...


def delay_for(attempt: int) -> int:
    if attempt < 0:
        ...
    delay = 100
    while True:
        previous_attempt = attempt
        attempt = int32(previous_attempt - 1)
        if previous_attempt <= 0:
            return delay
        delay = int32(delay * 2)
        if delay > 1000:
            return 1000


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
