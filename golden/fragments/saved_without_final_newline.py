# end of Program
def main() -> None:
    remaining = 287
    for coin in [100, 50, 20, 5, 1]:
        print(f"{remaining // coin} x {coin}")
        remaining %= coin
    print(f"left: {remaining}", end="")


if __name__ == "__main__":
    main()
