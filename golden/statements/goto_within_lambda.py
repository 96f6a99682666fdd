from unsharp_support import int32


def main() -> None:
    folds: int = 0

    def digital_root(n: int) -> int:
        nonlocal folds
        while True:
            if n < 10:
                return n
            total = 0
            while n > 0:
                total += n % 10
                n //= 10
            n = total
            folds += 1

    def first_vowel(word: str) -> None:
        for c in word:
            for vowel in "aeiou":
                if c == vowel:
                    print(f"{c} in {word}")
                    return
        print(f"- in {word}")

    value = 7
    while True:
        print(f"{value} -> {digital_root(value)}, folds {folds}")
        value = int32(value * 14)
        if value >= 20000:
            break
    first_vowel("stream")
    first_vowel("rhythm")


if __name__ == "__main__":
    main()
