def share(amounts: list[int], people: int) -> None:
    shares = (amount // people for amount in amounts)
    if people == 0:
        print("nobody")
        return

    print(" ".join(map(str, shares)))


share([10, 20], 2)
share([10, 20], 0)
