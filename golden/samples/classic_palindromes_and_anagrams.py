from unsharp_support import substring


def is_palindrome(s: str) -> bool:
    i, j = 0, len(s) - 1
    while i < j:
        while i < j and not s[i].isalnum():
            i += 1
        while i < j and not s[j].isalnum():
            j -= 1
        if s[i].lower() != s[j].lower():
            return False
        i += 1
        j -= 1
    return True


def are_anagrams(first: str, second: str) -> bool:
    a = list(first.lower().replace(" ", ""))
    b = list(second.lower().replace(" ", ""))
    a.sort()
    b.sort()
    return "".join(a) == "".join(b)


def reverse(s: str) -> str:
    chars = list(s)
    chars.reverse()
    return "".join(chars)


def longest_palindrome(s: str) -> str:
    start = length = 0
    for centre in range(2 * len(s) - 1):
        left = centre // 2
        right = left + centre % 2
        while left >= 0 and right < len(s) and s[left] == s[right]:
            left -= 1
            right += 1
        if right - left - 1 > length:
            start = left + 1
            length = right - left - 1
    return substring(s, start, length)


def main() -> None:
    phrases = ["Never odd or even.", "Rotator", "Almost, tsomla?!", "banana", ""]
    for phrase in phrases:
        print(
            f'"{phrase}" / "{reverse(phrase)}": '
            f"{'yes' if is_palindrome(phrase) else 'no'}"
        )

    print(are_anagrams("Dusty", "Study"))
    print(are_anagrams("night sky", "tiny hogs"))
    print(longest_palindrome("bananaracecars"))


if __name__ == "__main__":
    main()
