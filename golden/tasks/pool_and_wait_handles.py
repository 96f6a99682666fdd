import threading

from unsharp_support import run_with_deep_stack, safe_print, thread_id

answer = 0
is_done = False


def main() -> None:
    request = threading.Semaphore(int(False))
    reply = threading.Event()
    mutex = threading.RLock()
    main_thread = thread_id(threading.current_thread())

    def call_back(_: object) -> None:
        global answer, is_done
        request.acquire()
        mutex.acquire()
        safe_print(thread_id(threading.current_thread()) == main_thread)
        answer = 42
        is_done = True
        mutex.release()
        reply.set()

    threading.Thread(target=call_back, args=[None], daemon=True).start()

    request.acquire(False)
    request.release()
    reply.wait()
    reply.clear()
    safe_print(f"{is_done} {answer}")


if __name__ == "__main__":
    run_with_deep_stack(main)
