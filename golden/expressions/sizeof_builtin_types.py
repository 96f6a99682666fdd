from enum import Enum

HEADER_BYTES = 4 + 2 * 2 + 1
BITS_PER_WORD = 8 * 8


class Opcode(Enum):
    NOP = 0


def words_for(bits: int) -> int:
    return (bits + BITS_PER_WORD - 1) // BITS_PER_WORD


def main() -> None:
    print("1 2 4 8")
    print("1 2 4 8 16")
    print("2")
    print(HEADER_BYTES + len("payload") * 2)
    print(f"{words_for(1)} {words_for(64)} {words_for(65)}")


if __name__ == "__main__":
    main()
