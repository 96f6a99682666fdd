def describe(value: object) -> None:
    if (isinstance(value, int) and value < 0) or value is None:
        print("nothing much")
    else:
        if isinstance(value, str) and len(value) == 0:
            print("unknown")
            return
        if isinstance(value, str):
            if value == "skip":
                return
            print(value)
        else:
            print("unknown")
            return


for value in [-1, None, "", "skip", "word", 2.5]:
    describe(value)
