from collections import Counter

from unsharp_support import group_by

words = ["to", "be", "or", "not", "to", "be"]
for group in sorted(Counter(words).items(), key=lambda group: group[1], reverse=True)[
    :3
]:
    print(f"{group[0]} {group[1]}")
print(max(Counter(len(word) for word in words).items(), key=lambda group: group[1])[0])

# This one looks into its groups.
for group_items in group_by(words, len):
    if len(group_items) > 1:
        print(f"{group_items.key} {group_items[-1]}")
