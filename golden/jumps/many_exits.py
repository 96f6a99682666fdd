def validate(n: int) -> None:
    end = False
    if n == 0:
        end = True
    if not end:
        print("a", end="")
        if n == 1:
            end = True
    if not end:
        print("b", end="")
        if n == 2:
            end = True
    if not end:
        print("c", end="")
        if n == 3:
            end = True
    if not end:
        print("d", end="")
        if n == 4:
            end = True
    if not end:
        print("e", end="")
        if n == 5:
            end = True
    if not end:
        print("f", end="")
        if n == 6:
            end = True
    if not end:
        print("g", end="")
    print("." * 2, end="")


for n in range(8):
    validate(n)
print()
