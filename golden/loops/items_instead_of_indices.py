scores = [4, 8, 15]
names = ["Ada", "Bo"]
for score in scores:
    print(score)
for i, person in enumerate(names):
    print(f"{i + 1}. {person}")
for _ in range(2):
    print("again")
for c in map(chr, range(ord("a"), ord("d") + 1)):
    print(c, end="")
count = len(names)
for i in range(count):
    names.append(names[i])
print(len(names))
