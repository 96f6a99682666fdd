from collections import Counter

from unsharp_support import group_by

words = ["to", "be", "or", "not", "to", "be"]
for key, count in sorted(
    Counter(words).items(), key=lambda group: group[1], reverse=True
)[:3]:
    print(f"{key} {count}")
print(
    max(
        Counter(len(word) for word in words).items(),
        key=lambda group: group[1],
        default=None,
    )[0]
)

# This one looks into its groups.
for group in group_by(words, len):
    if len(group) > 1:
        print(f"{group.key} {group[-1]}")
