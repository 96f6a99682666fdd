reads = 0


def read(code: int) -> int:
    global reads
    reads += 1
    return code


def main() -> None:
    teapot = 418
    ok = 200
    for code in [200, 204, 301, 404, 418, 500, 0, -1]:
        print(f"{code}: ", end="")
        value = read(code)
        if value == ok or value == ok + 4:
            print("success")
        elif value == 404 or value == teapot:
            print("client")
        elif value == -1:
            print("no reply")
        else:
            print("other")
    read(1)
    read(2)
    print("only a default")
    print(f"{reads} reads, teapot is {teapot}")


if __name__ == "__main__":
    main()
