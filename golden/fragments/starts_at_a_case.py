match ...:
    case 1:
        print("one")
    case _:
        print("other")
