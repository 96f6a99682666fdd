def describe(value: object) -> None:
    if (isinstance(value, int) and value < 0) or value is None:
        print("nothing much")
    elif isinstance(value, str) and len(value) == 0:
        print("unknown")
    elif isinstance(value, str):
        if value != "skip":
            print(value)
    else:
        print("unknown")


for value in [-1, None, "", "skip", "word", 2.5]:
    describe(value)
