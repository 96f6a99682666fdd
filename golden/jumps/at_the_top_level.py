from unsharp_support import int32


def show() -> None:
    print(" ".join(log))


log = []
round_ = 0
while True:
    round_ = int32(round_ + 1)
    match round_:
        case 1:
            log.append("one")
            continue
        case 2:
            log.append("two")
            log.append("three")
        case 3:
            log.append("three")
    if round_ >= 3:
        break
show()
