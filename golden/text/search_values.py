# A set of characters or bytes to search for.

vowels = frozenset("aeiou")
word = "strongest"
print(
    f"{next((n for n, item in enumerate(word) if item in vowels), -1)} "
    f"{max((n for n, item in enumerate(word) if item in vowels), default=-1)} "
    f"{any(item in vowels for item in word)} {'y' in vowels}"
)
print(
    f"{next((n for n, item in enumerate(word) if item not in vowels), -1)} "
    f"{max((n for n, item in enumerate(word) if item not in vowels), default=-1)} "
    f"{any(item not in vowels for item in 'eau')}"
)
data = [1, 2, 3]
values = frozenset([9, 3])
print(next((n for n, item in enumerate(data) if item in values), -1))
