class Sets:
    def __init__(self, size: int) -> None:
        self._parent = [0] * size
        self._spare = [0] * size

    def _mark(self) -> int:
        self._parent[1] = 7
        self._spare = [0] * 3
        return 5

    def link(self) -> None:
        self._parent[0] = self._mark()
        print(",".join(map(str, self._parent)))

    # Mark replaces this array, so the old one must get the value.
    def regrow(self) -> None:
        spare = self._spare
        spare[0] = self._mark()
        print(",".join(map(str, self._spare)))


sets = Sets(3)
sets.link()
sets.regrow()
