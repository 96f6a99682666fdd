values = [1, 2, 3]
for i in range(len(values)):
    print(i)
limit = values[0]
i = 2
while i != limit:
    print(i)
    if i == 4:
        break
    i += 1
