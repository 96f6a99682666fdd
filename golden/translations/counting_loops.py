names = ["Ada", "Bo", "Cy"]
for i in range(10, 0, -3):
    print(i)
for i, name in enumerate(names):
    print(f"{i}: {name}")
for name in reversed(names):
    print(name)
