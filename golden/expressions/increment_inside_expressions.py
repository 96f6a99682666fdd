from unsharp_support import checked_index, int32


class Program:
    next_id = 100

    def __init__(self) -> None:
        self._uses = 0

    @staticmethod
    def new_id() -> int:
        previous_next_id = Program.next_id
        Program.next_id += 1
        return previous_next_id

    def use(self) -> int:
        self._uses += 1
        return self._uses


def main() -> None:
    i = 5
    print(i + (i + 1))
    i += 1
    i += 1
    i += 1
    print(i * i)
    i -= 1
    previous_i = i
    i -= 1
    i -= 1
    print(previous_i - i)
    print(-i)
    i += 1
    previous_i = i
    i += 1
    i = previous_i
    print(i)
    previous_i = i
    previous_i_value = i
    i += 1
    i += 1
    i = previous_i + (previous_i_value + i)
    print(i)

    stack = [0] * 4
    top = 0
    stack[top] = 8
    top += 1
    stack[top] = 3
    top += 1
    top -= 1
    value = stack[top]
    top -= 1
    difference = value - stack[top]
    print(f"{difference} top={top}")
    previous_value = stack[checked_index(top)]
    stack[checked_index(top)] = previous_value + 1
    top += 1
    stack[top] += 1
    print(int32(previous_value + stack[top]))
    print(",".join(map(str, stack)))

    program = Program()
    print(
        f"{Program.new_id()} {Program.new_id()} {Program.next_id} {program.use()} "
        f"{program.use()}"
    )


if __name__ == "__main__":
    main()
