import threading
from time import sleep

from unsharp_support import (
    checked_index,
    finished_task,
    int32,
    int64,
    interlock,
    monitor_of,
    run_task,
    run_with_deep_stack,
    safe_print,
    thread_name,
)

GATE = object()
GUARD = object()
hits = 0
data = 0
is_ready = False


def count() -> None:
    global data, hits
    for _ in range(1000):
        with interlock:
            hits = int32(hits + 1)
        with interlock:
            data = int64(data + 2)


def main() -> None:
    global data, hits, is_ready
    first = threading.Thread(target=count)
    first.name = "first"
    first.daemon = True
    second = threading.Thread(target=count)
    first.start()
    second.start()
    first.join()
    second.join()
    safe_print(
        f"{hits} {data} {thread_name(first) or ''} {first.is_alive()} "
        f"{threading.current_thread().daemon}"
    )
    with interlock:
        hits = int32(hits - 1)
        result = hits
    with interlock:
        hits = int32(hits + 2)
        result_value = hits
    with interlock:
        hits, other_result = 5, hits
    with interlock:
        next_result = hits
        if next_result == 5:
            hits = 6
    safe_print(f"{result} {result_value} {other_result} {next_result}")
    with interlock:
        data = int64(data + 1)
        result = data
    with interlock:
        data = int64(data - 1)
        result_value = data
    with interlock:
        data, other_result = 5, data
    with interlock:
        next_result = data
        if next_result == 0:
            data = 6
    safe_print(f"{result} {result_value} {other_result} {next_result}")
    owner: str | None = None
    with interlock:
        if owner is None:
            owner = "me"
    with interlock:
        owner, result_text = "you", owner
    safe_print(result_text or "")

    signal = threading.Event()

    def start() -> None:
        with monitor_of(GATE):
            while not is_ready:
                monitor_of(GATE).wait()
        safe_print("woken")
        signal.set()

    waiter = threading.Thread(target=start)
    waiter.start()
    sleep(0.005)
    sleep(0.001)
    monitor_of(GATE).acquire()
    is_ready = True
    monitor_of(GATE).notify()
    monitor_of(GATE).notify_all()
    monitor_of(GATE).release()
    signal.wait()
    threading.Event().clear()
    safe_print(monitor_of(object()).acquire(False))

    slots = threading.Semaphore(1)
    slots.acquire()
    slots.release()
    semaphore_slim = threading.Semaphore(1)
    (
        finished_task()
        if semaphore_slim.acquire(False)
        else run_task(semaphore_slim.acquire)
    ).wait()

    squares = [0] * 4

    def body(i: int) -> None:
        squares[checked_index(i)] = int32(i * i)

    for index in range(4):
        body(index)
    total = 0

    def body_action(square: int) -> None:
        nonlocal total
        with monitor_of(GUARD):
            total = int32(total + square)

    for item in squares:
        body_action(item)

    def actions() -> None:
        squares[0] = total

    def other_actions() -> None:
        squares[1] = int32(-total)

    for action in [actions, other_actions]:
        action()
    safe_print(" ".join(map(str, squares)))


if __name__ == "__main__":
    run_with_deep_stack(main)
