import asyncio
import threading
from datetime import timedelta
from types import SimpleNamespace

from unsharp_support import finished_task, run_task, run_with_deep_stack


async def main() -> None:
    options = SimpleNamespace(max_degree_of_parallelism=-1)
    options.max_degree_of_parallelism = 1
    for n in range(2):
        print(n)
    for name in ["a", "b"]:
        print(name)

    gate = threading.Semaphore(2)
    print(
        f"{gate.acquire(timeout=None)} "
        f"{await (finished_task(True) if gate.acquire(False) else run_task(lambda: gate.acquire(timeout=0.01)))}"
    )
    timeout = timedelta().total_seconds()
    print(
        f"{gate.acquire(timeout=timeout if timeout >= 0 else None)} "
        f"{await (finished_task(True) if gate.acquire(False) else run_task(lambda: gate.acquire(timeout=0.005)))}"
    )


if __name__ == "__main__":
    run_with_deep_stack(asyncio.run, main())
