def start(fail_at: int) -> int:
    status = -1
    print("open ", end="")
    if fail_at == 1:
        return status
    print("allocate ", end="")
    if fail_at != 2:
        print("register ", end="")
        if fail_at == 3:
            status = -3
        else:
            print("run unregister ", end="")
            status = 0
        print("release ", end="")
    print("close ", end="")
    return status


def main() -> None:
    for fail_at in range(4):
        print(f"-> {start(fail_at)}")


if __name__ == "__main__":
    main()
