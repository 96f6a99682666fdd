def report(values: list[int]) -> None:
    for value in values:
        if value < 0:
            break
    else:
        print("none is negative")
    found = False
    for a in values:
        for b in values:
            if a + b == 10:
                found = True
                break
        if found:
            break
    if not found:
        print("no pair")
    for value in values:
        print(value)


report([3, 7])
