import threading
import time
from datetime import timedelta

from unsharp_support import finished_task, monitor_of, run_task

GATE = object()
GUARD = object()
hits = 0
bytes_ = 0
is_ready = False


def count() -> None:
    global bytes_, hits
    for _ in range(1000):
        hits += 1
        bytes_ += 2


def main() -> None:
    global bytes_, hits, is_ready
    first = threading.Thread(target=count)
    first.name = "first"
    first.daemon = True
    second = threading.Thread(target=count)
    first.start()
    second.start()
    first.join()
    second.join()
    print(
        f"{hits} {bytes_} {first.name} {first.is_alive()} "
        f"{threading.current_thread().daemon}"
    )
    hits -= 1
    previous_hits = hits
    hits += 2
    previous_hits_value = hits
    previous = hits
    hits = 5
    previous_value = hits
    if previous_value == 5:
        hits = 6
    print(f"{previous_hits} {previous_hits_value} {previous} {previous_value}")
    bytes_ += 1
    previous_bytes = bytes_
    bytes_ -= 1
    previous_bytes_value = bytes_
    previous = bytes_
    bytes_ = 5
    previous_value = bytes_
    if previous_value == 0:
        bytes_ = 6
    print(f"{previous_bytes} {previous_bytes_value} {previous} {previous_value}")
    owner: str | None = None
    if owner is None:
        owner = "me"
    previous_text = owner
    owner = "you"
    print(previous_text or "")

    signal = threading.Event()

    def start() -> None:
        with monitor_of(GATE):
            while not is_ready:
                monitor_of(GATE).wait()
        print("woken")
        signal.set()

    waiter = threading.Thread(target=start)
    waiter.start()
    time.sleep(0.005)
    time.sleep(timedelta(milliseconds=1).total_seconds())
    monitor_of(GATE).acquire()
    is_ready = True
    monitor_of(GATE).notify()
    monitor_of(GATE).notify_all()
    monitor_of(GATE).release()
    signal.wait()
    threading.Event().clear()
    print(monitor_of(object()).acquire(False))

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
        squares[i] = i * i

    for index in range(4):
        body(index)
    total = 0

    def body_action(square: int) -> None:
        nonlocal total
        with monitor_of(GUARD):
            total += square

    for item in squares:
        body_action(item)

    def actions() -> None:
        squares[0] = total

    def other_actions() -> None:
        squares[1] = -total

    for action in [actions, other_actions]:
        action()
    print(" ".join(map(str, squares)))


if __name__ == "__main__":
    main()
