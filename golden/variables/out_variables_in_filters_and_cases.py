def split(text: str) -> tuple[bool, str, str]:
    head = text[:1]
    tail = text[1:]
    return head == "x", head, tail


try:
    raise Exception("xy")
except Exception as e:
    ok, head, tail = split(str(e))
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
