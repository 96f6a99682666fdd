from unsharp_support import (
    InvalidOperationError,
    div32,
    error_message,
    int32,
    non_empty,
    parse_int32,
    rem32,
)


def precedence(op: str) -> int:
    match op:
        case "+" | "-":
            return 1
        case "*" | "/" | "%":
            return 2
    return 0


def to_postfix(infix: str) -> list[str]:
    output: list[str] = []
    operators: list[str] = []

    i = 0
    while i < len(infix):
        c = infix[i]
        if not c.isspace():
            if c.isdecimal():
                start = i
                while i + 1 < len(infix) and infix[i + 1].isdecimal():
                    i += 1
                output.append(infix[start : i + 1])
            elif c == "(":
                operators.append(c)
            elif c == ")":
                while non_empty(operators, "Stack empty.")[-1] != "(":
                    output.append(non_empty(operators, "Stack empty.").pop())
                non_empty(operators, "Stack empty.").pop()
            else:
                while operators and precedence(operators[-1]) >= precedence(c):
                    output.append(operators.pop())
                operators.append(c)
        i += 1

    output.extend(reversed(operators))
    return output


def evaluate(postfix: list[str]) -> int:
    stack: list[int] = []
    for token in postfix:
        if token[0].isdecimal():
            stack.append(parse_int32(token))
            continue

        right = non_empty(stack, "Stack empty.").pop()
        left = non_empty(stack, "Stack empty.").pop()
        match token:
            case "+":
                stack.append(int32(left + right))
            case "-":
                stack.append(int32(left - right))
            case "*":
                stack.append(int32(left * right))
            case "/":
                stack.append(div32(left, right))
            case "%":
                stack.append(rem32(left, right))
    return non_empty(stack, "Stack empty.").pop()


def main() -> None:
    inputs = ["12 + 3 * 4", "(2 - 19) / 5", "(2 - 19) % 5", "8 / (3 - 3)", "4 + 5)"]
    for text in inputs:
        try:
            postfix = to_postfix(text)
            print(f"{' '.join(postfix)} = {evaluate(postfix)}")
        except ZeroDivisionError as e:
            print(f"{text}: {error_message(e)}")
        except InvalidOperationError:
            print(f"{text}: unbalanced expression")


if __name__ == "__main__":
    main()
