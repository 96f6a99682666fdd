from unsharp_support import LinkedList, LinkedListNode


def print_(items: LinkedList[str]) -> None:
    print(f"{len(items)}: {' '.join(items)}")


def main() -> None:
    route = LinkedList(["mill", "bridge"])
    route.appendleft("gate")
    tower = route.append("tower")
    route.insert_after(tower.previous, "well")
    route.insert_after(route.find("mill"), "pond")
    print_(route)

    print(
        f"{route.first.value} {route.last.value} {tower.previous.value} "
        f"{tower.next is None} {route.find('cave') is None}"
    )

    node: LinkedListNode[str] | None = route.last
    while node is not None:
        print(node.value[0], end="")
        node = node.previous
    print()

    route.unlink(tower)
    print(tower.previous is None)
    route.appendleft(tower)
    tower.value = "keep"
    print_(route)

    current: LinkedListNode[str] | None = route.first
    while current is not None:
        following = current.next
        if current.value.endswith("ll"):
            route.unlink(current)
        current = following
    print_(route)

    print(f"{route.remove('pond')} {route.remove('pond')} {'gate' in route}")
    route.unlink(route.first)
    route.unlink(route.last)
    print_(route)
    route.clear()
    print(route.first.value if route.first is not None else "empty")


if __name__ == "__main__":
    main()
