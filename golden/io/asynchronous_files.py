import asyncio
import io
import sys
from pathlib import Path

from unsharp_support import encoding_of, finished_task, read_line, read_lines


async def main() -> None:
    Path("a.txt").write_text("x\ny", encoding="utf-8", newline="")
    print(Path("a.txt").read_bytes().decode(encoding_of("a.txt"), "replace"))
    print(len(read_lines("a.txt")))
    with open("b.txt", "w", encoding="utf-8", newline="") as w:
        print("l", file=w)
        w.write("m")
        w.flush()

    with open(
        "b.txt", encoding=encoding_of("b.txt"), errors="replace", newline=""
    ) as r:
        print(read_line(r) or "")
        print(r.read())

    print("done")
    Path("c.txt").write_text(
        "".join(line + "\n" for line in ["one"]), encoding="utf-8", newline=""
    )
    with open("c.txt", "a", encoding="utf-8", newline="") as file:
        file.write("two")
    appended = finished_task(None)
    await appended
    print(Path("c.txt").read_bytes().decode(encoding_of("c.txt"), "replace"))


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    asyncio.run(main())
