# Key and Value of a DictionaryEntry can be assigned.

from unsharp_support import to_text

locker = ("B4", "skates")
yesterday = locker
locker = (locker[0], "helmet")
print(f"{to_text(locker[0])}: {to_text(locker[1])}")
locker = ("C1", locker[1])
print(f"{to_text(locker[0])}: {to_text(locker[1])}")
print(f"{to_text(yesterday[0])}: {to_text(yesterday[1])}")
