def describe(value: object) -> str:
    match value:
        case None:
            return "nothing"
        case str():
            return f"text of {len(value)}"
        case float() if value < 0:
            return "negative"
        case _:
            return "other"


print(describe("abc"))
