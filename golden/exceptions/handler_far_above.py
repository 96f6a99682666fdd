from unsharp_support import error_message, parse_int32


def ratio(text: str) -> int:
    return int(100 / parse_int32(text))


def report(text: str) -> None:
    print(ratio(text))


for text in ["4", "0", "four"]:
    try:
        report(text)
    except Exception as e:
        print(error_message(e))
