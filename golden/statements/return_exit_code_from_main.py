import sys

from unsharp_support import exit_status


def main(args: list[str]) -> int:
    problems = 0
    print(f"{len(args)} arguments")
    # The value returned from Main wins over this one.
    exit_status.code = 9
    try:
        for reading in [4, -2, 7, -8, -1, 0, -5]:
            if reading == 0:
                return problems
            if reading < 0:
                problems += 1
                print(f"bad reading {reading}")
        return 0
    finally:
        problems = 77
        print("checked")


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
