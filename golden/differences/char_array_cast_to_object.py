# A char array that is cast to object prints its type name.
letters = ["a"]
print("System.Char[]")
