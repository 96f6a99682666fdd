def count_tokens(text: str) -> int:
    position = tokens = 0
    state = "between"
    while position != len(text):
        c = text[position]
        position += 1
        if state == "between":
            if c != " ":
                tokens += 1
                state = "quoted" if c == '"' else "word"
        elif state == "word":
            if c == " ":
                state = "between"
            elif c == '"':
                state = "quoted"
        elif c == '"':
            state = "word"
    return tokens


def main() -> None:
    total = 0
    for _ in range(50_000):
        total += count_tokens('copy  "my file" to"the other"place --force now')
    print(total)


main()
