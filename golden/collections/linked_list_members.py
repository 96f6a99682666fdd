from unsharp_support import LinkedList, LinkedListNode

line = LinkedList([2, 4, 2])
one = LinkedListNode(1)
line.appendleft(one)
line.append(LinkedListNode(9))
line.appendleft(0)
line.append(10)
line.insert_after(line.find(2), 3)
line.insert_after(line.find(2, last=True).previous, 5)
line.insert_after(one, LinkedListNode(11))
line.insert_after(line.first.previous, LinkedListNode(-1))
print(f"{' '.join(map(str, line))} {len(line)} {5 in line} {one.owner is line}")
one.value += one.next.value + one.previous.value
line.unlink(line.first)
line.unlink(line.last)
line.unlink(line.last)
print(f"{line.remove(2)} {line.remove(7)}")
slots = [0] * len(line)
value = list(line)
slots[: len(value)] = value
line.clear()
print(f"{' '.join(map(str, slots))} {one.owner is None}")
