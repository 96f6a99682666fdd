def show() -> None:
    print(" ".join(log))


log = []
round_number = 0
while True:
    round_number += 1
    match round_number:
        case 1:
            log.append("one")
            continue
        case 2:
            log.append("two")
            log.append("three")
        case 3:
            log.append("three")
    if round_number >= 3:
        break
show()
