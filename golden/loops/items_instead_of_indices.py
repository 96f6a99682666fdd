from unsharp_support import list_index

scores = [4, 8, 15]
names = ["Ada", "Bo"]
for score in scores:
    print(score)
for i in range(len(names)):
    person = names[list_index(names, i)]
    print(f"{i + 1}. {person}")
for _ in range(2):
    print("again")
for c in map(chr, range(ord("a"), ord("d") + 1)):
    print(c, end="")
count = len(names)
for i in range(count):
    names.append(names[list_index(names, i)])
print(len(names))
