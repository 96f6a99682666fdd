from typing import Any

from unsharp_support import CatchClauses, checked_slice, error_message


def split(text: str) -> tuple[bool, str, str]:
    head = text[checked_slice(text, 0, 1)]
    tail = text[checked_slice(text, 1)]
    return head == "x", head, tail


head: str
tail: str


def accepts(e: Exception) -> Any:
    global head, tail
    ok, head, tail = split(error_message(e))
    return ok


clauses = CatchClauses((Exception, accepts))
try:
    with clauses:
        raise Exception("xy")
except Exception:
    if clauses.chosen != 0:
        raise
    print(f"{head}|{tail}")

for word in ["xq", "5", ""]:
    if word == "":
        print("empty")
    else:
        text = word
        ok, first, rest = split(text)
        if ok:
            print(rest + first)
        else:
            print("other")
