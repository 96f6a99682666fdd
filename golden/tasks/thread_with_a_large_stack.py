import sys
import threading

from unsharp_support import safe_print


def depth(n: int) -> int:
    return 0 if n == 0 else 1 + depth(n - 1)


sys.setrecursionlimit(1_000_000)

worker = threading.Thread(target=lambda: safe_print(depth(200_000)))
worker.start()
worker.join()
