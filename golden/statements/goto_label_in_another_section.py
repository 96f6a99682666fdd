for value in range(3):
    match value:
        case 0:
            print("zero ", end="")
        case 1:
            print("one ", end="")
            continue
        case _:
            print("many ", end="")
    print("finished ", end="")
print()
