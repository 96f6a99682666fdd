from unsharp_support import checked_slice, error_message


def split(text: str) -> tuple[bool, str, str]:
    head = text[checked_slice(text, 0, 1)]
    tail = text[checked_slice(text, 1)]
    return head == "x", head, tail


try:
    raise Exception("xy")
except Exception as e:
    ok, head, tail = split(error_message(e))
    if not ok:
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
