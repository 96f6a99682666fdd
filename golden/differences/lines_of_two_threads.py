import threading

from unsharp_support import safe_print

# A line of one thread is never split by another.
threads: list[threading.Thread] = []
for _ in range(3):
    threads.append(threading.Thread(target=lambda: safe_print("the same line")))
for thread in threads:
    thread.start()
for thread in threads:
    thread.join()
