from unsharp_support import ItemRef, Ref


def peek(cell: Ref[int]) -> int:
    row[0] += 1
    return cell.value


def relay(cell: Ref[int]) -> int:
    return peek(cell)


def keep(cell: Ref[int]) -> None:
    value = cell.value
    previous_value = total.value
    total.value -= 1
    cell.value, row[1] = value, previous_value


row = [1, 2]
total = Ref(5)

print(relay(ItemRef(row, 0)))
keep(total)
print(f"{total.value} {row[1]}")
